// Sweeps sites with any weights. A work-item takes REAL_LANES lanes of one word. In each it sums the weights, cut to 30
// bits, and compares with the two bounds of the lane's rank. About one lane in RANKS falls between them, the cut
// included, and is decided alone from the exact weights.

#if REAL_LANES == 16
typedef ushort piece;
#else
typedef ulong piece;
#endif

#define VECTORS (REAL_LANES / 16)
#define PIECES (TILE * LANES / REAL_LANES)
#define LANE_BITS ((int16) (1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768))

INLINED piece broken_piece(global const piece *column, piece spin, global const Bond *bonds, Blocks blocks, int b) {
    int link = bonds[b].link;
    piece inner = blocks.are_used ? column[(size_t) blocks.bond_rows[b] * PIECES] : spin;
    return inner ^ column[row_of(link) * PIECES] ^ (piece) (link >> 31);
}

INLINED uint join(int16 bits) {
    int8 eight = bits.lo | bits.hi;
    int4 four = eight.lo | eight.hi;
    int2 two = four.lo | four.hi;
    return two.x | two.y;
}

// Finds the lanes that surely flip, and those that possibly do.
INLINED void bracket(const Sweep *sweep, Site site, global const Bond *bonds, global const float *placed_bounds,
                     Blocks blocks, global const piece *column, piece spin, ulong draw, piece *sure, piece *possible) {
    int16 broken[VECTORS] = {0};
    for (int b = site.first_bond; b < site.end_bond; b++) {
        piece lanes = broken_piece(column, spin, bonds, blocks, b);
#pragma unroll
        for (int v = 0; v < VECTORS; v++) {
            broken[v] += (((int16) ((int) (lanes >> 16 * v)) & LANE_BITS) != 0) & bonds[b].size;
        }
    }
    // Cutting has changed each weight by less than one.
    int slack = site.shift == 0 ? 0 : site.end_bond - site.first_bond;
    float slope = float_slope(sweep, 0) * (float) (1L << site.shift);
    int row = BOUND(sweep->heat_bath, SURE) * RANK_WORDS + RANK_WORD((uint) draw, sweep->replica / LANES);
    global const float *bounds = placed_bounds + row * 2 * LANES + ROTATION((uint) draw + sweep->replica);
    *sure = 0;
    *possible = 0;
#pragma unroll
    for (int v = 0; v < VECTORS; v++) {
        int16 d = site.total - 2 * broken[v];
        int16 is_sure = convert_float16(d + slack) * slope <= vload16(v, bounds);
        int16 is_possible = convert_float16(d - slack) * slope <= vload16(v, bounds + 2 * RANKS);
        uint both = join((is_sure & LANE_BITS) | (is_possible & LANE_BITS << 16));
        *sure |= (piece) (both & 0xffff) << 16 * v;
        *possible |= (piece) (both >> 16) << 16 * v;
    }
}

#define REAL_TABLES \
    global const Site *sites, global const Bond *bonds, global const long *exact_sizes, global const float *placed_bounds

INLINED void update_real(SWEEP, REAL_TABLES, Blocks blocks) {
    Item item = LOCATE(REAL_LANES);
    if (item.is_idle) {
        return;
    }
    Sweep sweep = VIEW(item.replica);
    global piece *column = (global piece *) sweep.column + item.replica % LANES / REAL_LANES;
    ulong key = key_of(&sweep, 0);
    uint flipped = 0;
    FOR_SITES(k, item.part) {
        Site site = sites[k];
        piece spin = blocks.are_used ? 0 : column[(size_t) site.row * PIECES];
        ulong shared_draw = split_mix_one(key, first_draw + site.row);
        piece flips = 0;
        piece possible = (piece) -1;
        if (!is_plain(&sweep)) {
            bracket(&sweep, site, bonds, placed_bounds, blocks, column, spin, shared_draw, &flips, &possible);
        }
        for (ulong left = possible & ~flips; left != 0;) {
            int lane = highest_lane(left);
            left ^= 1UL << lane;
            long d = 0;
            for (int b = site.first_bond; b < site.end_bond; b++) {
                long is_broken = -(long) (broken_piece(column, spin, bonds, blocks, b) >> lane & 1);
                d += (exact_sizes[b] ^ is_broken) - is_broken;
            }
            ulong draw = is_plain(&sweep) ? draw_of(&sweep, lane, site.row) : shared_draw;
            flips |= (piece) lane_flips(&sweep, lane, draw, d) << lane;
        }
        if (blocks.are_used) {
            FOR_MEMBERS(m, k) {
                column[(size_t) blocks.members[m] * PIECES] ^= flips;
            }
        } else {
            column[(size_t) site.row * PIECES] = spin ^ flips;
        }
        if (sweep.counts_flips) {
            flipped += (uint) popcount(flips & lanes_before(replicas - item.replica));
        }
    }
    add_atomically(flip_counter, 0, flipped);
}

kernel void sweep_real(SWEEP, REAL_TABLES) {
    update_real(SWEEP_NAMES, sites, bonds, exact_sizes, placed_bounds, WITHOUT_BLOCKS);
}

kernel void flip_blocks_real(SWEEP, REAL_TABLES, BLOCKS) {
    update_real(SWEEP_NAMES, sites, bonds, exact_sizes, placed_bounds, WITH_BLOCKS);
}
