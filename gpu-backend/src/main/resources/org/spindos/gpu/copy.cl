// Fills the working spins, one row for each site, and stores them, one row for each block of 64 sites and lane.
// A part is a block. The spins have one more row, of zeros: the ghost spin that fields are bonds to.

INLINED void clear_ghost(global word *column, int rows) {
    if (get_global_id(1) == 0) {
        column[(size_t) (rows - 1) * COLUMNS] = 0;
    }
}

kernel void randomise(global word *spins, int rows, int replicas, int first_word, ulong step_key, int sites) {
    if (is_idle(replicas)) {
        return;
    }
    global word *column = spins + own_column(rows);
    word keys = split_mix((word) (step_key), count_from(first_word + own_word()));
    int first = (int) get_global_id(1) * LANES;
    for (int site = first; site < first + LANES; site++) {
        column[(size_t) site * COLUMNS] = site < sites ? split_mix(keys, (word) ((ulong) site)) : (word) (0);
    }
    clear_ghost(column, rows);
}

// Copies those parents that lie in one stored shard. Launches for further shards add theirs.
kernel void gather(global word *spins, int rows, int replicas, global const int *parents, global const ulong *stored,
                   int first_stored, int stored_count, int adds) {
    if (is_idle(replicas)) {
        return;
    }
    int first = (int) get_global_id(1) * LANES;
    word block[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        words states;
        for (int w = 0; w < WIDTH; w++) {
            int replica = (own_word() + w) * LANES + lane;
            int parent = replica < replicas ? parents[replica] - first_stored : -1;
            bool here = parent >= 0 && parent < stored_count;
            states.each[w] = here ? stored[place_of(parent >> 6, first + (parent & 63), rows - 1)] : 0;
        }
        block[lane] = states.all;
    }
    transpose(block);
    global word *column = spins + own_column(rows);
    for (int k = 0; k < LANES; k++) {
        global word *row = column + (size_t) (first + k) * COLUMNS;
        *row = adds ? *row | block[k] : block[k];
    }
    clear_ghost(column, rows);
}

kernel void store(global const word *spins, int rows, int replicas, global word *stored) {
    if (is_idle(replicas)) {
        return;
    }
    size_t first = get_global_id(1) * LANES;
    word block[LANES];
    for (int k = 0; k < LANES; k++) {
        block[k] = spins[own_column(rows) + (first + k) * COLUMNS];
    }
    transpose(block);
    for (int k = 0; k < LANES; k++) {
        stored[own_column(rows - 1) + (first + k) * COLUMNS] = block[k];
    }
}
