// What the sweep kernels share. They make the flips of ScalarKernel, bit for bit. A part is a run of sites, which it
// updates in turn; no two parts of a launch have neighbours.

// A site of any kind but unit; see WeightedSites.
typedef struct {
    int row, first_bond, end_bond, total, shift, first_link, powers;
} Site;

typedef struct {
    int link, size;
} Bond;

// The first arguments of every sweep kernel. A stratum holds 2^stratum_bits replicas.
#define SWEEP                                                                                                        \
    LAUNCH, int first_site, int end_site, int run, global ulong *spins, int rows, int first_replica, ulong step_key, \
        int stratum_bits, ulong first_draw, int heat_bath, global const ulong *odds, global const int *entries,      \
        global const int *ranks, global const float *bounds, global const long *roots, int is_last,                  \
        volatile global uint *flip_counter

// A block of spins is a site whose bonds are its boundary, and whose `row` only picks its draw. Each kernel for weighted
// sites has a twin for blocks, with these further arguments: the inner row of each bond and of each link, and the rows
// that flip with site k, from members[starts[k]] on. The twins share one body, in which `are_used` is a constant.
#define BLOCKS global const int *bond_rows, global const int *link_rows, global const int *starts, global const int *members
#define WITH_BLOCKS (Blocks) {true, bond_rows, link_rows, starts, members}
#define WITHOUT_BLOCKS (Blocks) {false, 0, 0, 0, 0}
#define FOR_MEMBERS(m, k) for (int m = blocks.starts[k], last = blocks.starts[(k) + 1]; m < last; m++)

typedef struct {
    bool are_used;
    global const int *bond_rows, *link_rows, *starts, *members;
} Blocks;

// Hands the arguments of a kernel on to its body.
#define SWEEP_NAMES                                                                                              \
    first_item, end_item, parts, replicas, first_site, end_site, run, spins, rows, first_replica, step_key,      \
        stratum_bits, first_draw, heat_bath, odds, entries, ranks, bounds, roots, is_last, flip_counter

// One work-item's view of the arguments called SWEEP.
typedef struct {
    global ulong *column;
    // Its first replica, in the whole population.
    uint replica;
    ulong step_key;
    int stratum_bits;
    ulong first_draw;
    int heat_bath;
    // Its first word's place in its entry.
    global const ulong *odds;
    global const int *ranks;
    global const float *bounds;
    global const long *roots;
    bool counts_flips;
} Sweep;

#define VIEW(own)                                                                                               \
    {                                                                                                           \
        spins + column_of(own, rows), first_replica + own, step_key, stratum_bits, first_draw, heat_bath,       \
            odds + (size_t) entries[(uint) own / LANES / WIDTH] * ENTRY + (uint) own / LANES % WIDTH, ranks,    \
            bounds, roots, is_last && (uint) (first_replica + own) / LANES % SAMPLE_PERIOD < SAMPLE_WORDS       \
    }

#define FOR_SITES(k, part) for (int k = first_site + (part) * run, end = min(end_site, k + run); k < end; k++)

INLINED bool is_plain(const Sweep *sweep) {
    return sweep->stratum_bits == 0;
}

// Returns the key of a lane's stratum. Lanes count on from one word to the next.
INLINED ulong key_of(const Sweep *sweep, int lane) {
    return split_mix_one(sweep->step_key, (sweep->replica + lane) >> sweep->stratum_bits);
}

INLINED ulong draw_of(const Sweep *sweep, int lane, int row) {
    return split_mix_one(key_of(sweep, lane), sweep->first_draw + row);
}

INLINED float float_slope(const Sweep *sweep, int w) {
    return as_float((uint) sweep->odds[FLOAT_SLOPE * WIDTH + w]);
}

// Decides one lane by the definition. Its rank's bounds mostly spare a plain step the exact probability.
INLINED bool lane_flips(const Sweep *sweep, int lane, ulong draw, long d) {
    int rank = sweep->ranks[PLACE((uint) draw, sweep->replica + lane)];
    float exponent = float_slope(sweep, lane / LANES) * (float) d;
    bool is_sure = exponent <= sweep->bounds[BOUND(sweep->heat_bath, SURE) * RANKS + rank];
    bool is_possible = exponent <= sweep->bounds[BOUND(sweep->heat_bath, POSSIBLE) * RANKS + rank];
    if (is_sure == is_possible) {
        return is_sure;
    }
    ulong slope = sweep->odds[EXACT_SLOPE * WIDTH + lane / LANES];
    return rank < ACCEPTING_RANKS(odds_of_flip(sweep->roots, slope, d, sweep->heat_bath), draw);
}

// The strata of WIDTH whole words.
typedef struct {
    word numbers;
    word keys;
    // Whether they are one, at one temperature.
    bool are_alike;
} Strata;

INLINED Strata strata_of(const Sweep *sweep) {
    Strata strata;
    strata.numbers = count_from(sweep->replica / LANES);
    strata.keys = split_mix((word) (sweep->step_key), strata.numbers * LANES >> sweep->stratum_bits);
    strata.are_alike = 1 << sweep->stratum_bits == RANKS;
    for (int w = 1; w < WIDTH; w++) {
        strata.are_alike &= sweep->odds[EXACT_SLOPE * WIDTH + w] == sweep->odds[EXACT_SLOPE * WIDTH];
    }
    return strata;
}

// Counts the flips of WIDTH words, in which so many lanes belong to the population.
INLINED uint count_flips(word flips, int live) {
    uint count = 0;
    for (int w = 0; w < WIDTH; w++) {
        count += (uint) popcount(word_in(flips, w) & lanes_before(live - w * LANES));
    }
    return count;
}
