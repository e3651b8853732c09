// Arranges by the places of a step's ranks what the sweeps compare with, so that a draw only says where to read. Every
// row is written twice over, so that a read which starts anywhere in it need not wrap round. A work-item takes one word of
// places.

#define ROW (2 * RANK_WORDS)

// The slots of an entry of OddsTable, each WIDTH words wide.
#define EXACT_SLOPE 0
#define FLOAT_SLOPE 1
#define UNIT_ODDS(heat_bath, d) (2 + (heat_bath) * (2 * MAX_COST + 1) + MAX_COST + (d))
#define ENTRY ((UNIT_ODDS(1, MAX_COST) + 1) * WIDTH)

// The tables of RankBounds. A lane flips if slope * d is at most the SURE bound of its rank, and stays if that is above
// the POSSIBLE one.
#define SURE 0
#define POSSIBLE 1
#define BOUND(heat_bath, which) (2 * (heat_bath) + (which))
#define BOUNDS 4

// Reads one word of a row for each of WIDTH words. Those of one stratum and temperature lie side by side.
INLINED word read_row(global const ulong *row, word index, bool side_by_side) {
#if WIDTH > 1
    if (side_by_side) {
        return VECTOR(vload, WIDTH)(0, row + index.s0);
    }
#endif
    words indices = {index};
    words found;
#pragma unroll
    for (int w = 0; w < WIDTH; w++) {
        found.each[w] = row[indices.each[w]];
    }
    return found.all;
}

INLINED void write_row(global ulong *row, uint rank_word, ulong places) {
    row[rank_word] = places;
    row[rank_word + RANK_WORDS] = places;
}

// For sweep_unit. Row r, from 0 to RANKS, marks the places whose rank is below r. A work-item writes PREFIX_ROWS
// rows, in which few places change.
kernel void tabulate_prefixes(LAUNCH, global const int *ranks, global ulong *prefixes) {
    uint id = first_item + (uint) get_global_id(0);
    if (id >= end_item) {
        return;
    }
    int first = id / RANK_WORDS * PREFIX_ROWS;
    global const int *own = ranks + id % RANK_WORDS * LANES;
    ulong places = 0;
    ulong changing = 0;
    for (int lane = 0; lane < LANES; lane++) {
        places |= (ulong) (own[lane] < first) << lane;
        changing |= (ulong) (own[lane] < first + PREFIX_ROWS) << lane;
    }
    for (int row = first; row < min(first + PREFIX_ROWS, RANKS + 1); row++) {
        write_row(prefixes + row * ROW, id % RANK_WORDS, places);
        for (ulong left = changing & ~places; left != 0;) {
            int lane = highest_lane(left);
            left ^= 1UL << lane;
            places |= (ulong) (own[lane] == row) << lane;
        }
    }
}

// For sweep_integer. For each temperature and bound, digits + 1 rows hold in binary the least value of bias - d that is
// within the bound.
kernel void tabulate_thresholds(LAUNCH, global const int *ranks, global const float *bounds, global const ulong *odds,
                                int bias, int digits, global ulong *thresholds) {
    uint id = first_item + (uint) get_global_id(0);
    if (id >= end_item) {
        return;
    }
    uint table = id / RANK_WORDS;
    uint temperature = table / BOUNDS;
    float per_slope = 1 / as_float((uint) odds[temperature / WIDTH * ENTRY + FLOAT_SLOPE * WIDTH + temperature % WIDTH]);
    ulong places[DIGITS + 1] = {0};
    for (int lane = 0; lane < LANES; lane++) {
        float d = bounds[table % BOUNDS * RANKS + ranks[id % RANK_WORDS * LANES + lane]] * per_slope;
        ulong least = bias - (int) floor(clamp(d, -1.0f - bias, (float) bias));
#pragma unroll
        for (int k = 0; k <= DIGITS; k++) {
            places[k] |= (least >> k & 1) << lane;
        }
    }
#pragma unroll
    for (int k = 0; k <= DIGITS; k++) {
        if (k <= digits) {
            write_row(thresholds + ((size_t) table * (digits + 1) + k) * ROW, id % RANK_WORDS, places[k]);
        }
    }
}

// For sweep_real. For each bound and word of places, a row holds the bounds of its lanes.
kernel void tabulate_bounds(LAUNCH, global const int *ranks, global const float *bounds, global float *placed_bounds) {
    uint id = first_item + (uint) get_global_id(0);
    if (id >= end_item) {
        return;
    }
    for (int lane = 0; lane < 2 * LANES; lane++) {
        int rank = ranks[id % RANK_WORDS * LANES + lane % LANES];
        placed_bounds[id * 2 * LANES + lane] = bounds[id / RANK_WORDS * RANKS + rank];
    }
}
