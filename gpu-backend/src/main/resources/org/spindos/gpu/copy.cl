// Fills the working spins, one row for each site, and stores them by replica. The spins have one more row, of zeros: the
// ghost spin that fields are bonds to.
//
// Copying transposes squares of 32 x 32 bits, which fit a GPU's registers. A part is a block of 32 sites, and a work-item
// takes SQUARES squares side by side. In a stored tile, row 32 b + k holds block b of replicas k, k + 32, ...

#define COPY_LANES (SQUARES * SIDE)
#define SQUARE_COLUMNS (TILE * LANES / COPY_LANES)

// A processor has the whole array in its cache anyway, and unrolled loops would only slow its compiler.
#if SQUARES == 1
typedef uint square_row;
#define FOR_SIDE(k) _Pragma("unroll") for (int k = 0; k < SIDE; k++)
#else
typedef VECTOR(uint, SQUARES) square_row;
#define FOR_SIDE(k) _Pragma("nounroll") for (int k = 0; k < SIDE; k++)
#endif

// Swaps ever smaller off-diagonal blocks.
INLINED void transpose(square_row *square) {
    uint mask = 0xffff;
#pragma unroll
    for (int size = SIDE / 2; size > 0; size /= 2) {
        FOR_SIDE(upper) {
            if ((upper & size) == 0) {
                square_row swapped = ((square[upper] >> size) ^ square[upper + size]) & mask;
                square[upper] ^= swapped << size;
                square[upper + size] ^= swapped;
            }
        }
        mask ^= mask << (size / 2);
    }
}

// Returns where the first of a work-item's rows stands, in units of square_row.
INLINED size_t square_of(Item item, int rows) {
    uint column = (uint) item.replica / COPY_LANES;
    return ((size_t) (column / SQUARE_COLUMNS) * rows + item.part * SIDE) * SQUARE_COLUMNS + column % SQUARE_COLUMNS;
}

kernel void randomise(LAUNCH, global ulong *spins, int rows, int first_replica, ulong step_key, int sites) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    global word *column = (global word *) (spins + column_of(item.replica, rows));
    word keys = split_mix((word) (step_key), count_from((first_replica + item.replica) / LANES));
    int end = (item.part + 1) * SIDE + (item.part == parts - 1 ? 1 : 0);
    for (int site = item.part * SIDE; site < end; site++) {
        column[(size_t) site * COLUMNS] = site < sites ? split_mix(keys, (word) ((ulong) site)) : (word) (0);
    }
}

// Copies those parents that lie in one stored shard. Launches for further shards add theirs.
kernel void gather(LAUNCH, global square_row *spins, int rows, global const int *parents, global const uint *stored,
                   int first_stored, int stored_count, int adds) {
    Item item = LOCATE(COPY_LANES);
    if (item.is_idle) {
        return;
    }
    global const uint *block = stored + (size_t) item.part * SIDE * 2 * TILE;
    square_row square[SIDE];
    FOR_SIDE(k) {
        union {
            square_row all;
            uint each[SQUARES];
        } states;
#pragma unroll
        for (int s = 0; s < SQUARES; s++) {
            // Lanes past the end repeat the last parent. Reading without a branch lets all the loads overlap.
            uint parent = parents[min(item.replica + s * SIDE + k, replicas - 1)] - first_stored;
            uint is_here = parent < (uint) stored_count ? ~0U : 0;
            parent &= is_here;
            uint row = parent / (TILE * LANES) * (rows - 1) + parent % SIDE;
            states.each[s] = block[(size_t) row * 2 * TILE + parent / SIDE % (2 * TILE)] & is_here;
        }
        square[k] = states.all;
    }
    transpose(square);
    global square_row *own = spins + square_of(item, rows);
    FOR_SIDE(k) {
        own[k * SQUARE_COLUMNS] = adds ? own[k * SQUARE_COLUMNS] | square[k] : square[k];
    }
    if (item.part == parts - 1) {
        own[SIDE * SQUARE_COLUMNS] = 0;
    }
}

kernel void store(LAUNCH, global const square_row *spins, int rows, global square_row *stored) {
    Item item = LOCATE(COPY_LANES);
    if (item.is_idle) {
        return;
    }
    global const square_row *source = spins + square_of(item, rows);
    global square_row *target = stored + square_of(item, rows - 1);
    square_row square[SIDE];
    FOR_SIDE(k) {
        square[k] = source[k * SQUARE_COLUMNS];
    }
    transpose(square);
    FOR_SIDE(k) {
        target[k * SQUARE_COLUMNS] = square[k];
    }
}
