// What the three kinds of sweep share. A part is a run of chunks of sites; no two parts of a launch have neighbours.
// The flips are those of ScalarKernel, bit for bit.

typedef struct {
    int first_site, size, parity, size_class;
} Chunk;

typedef struct {
    int row, first_bond, end_bond, total;
} Site;

typedef struct {
    int row, weight;
} Bond;

// One work-item's view of a sweep.
typedef struct {
    global word *spins;
    global const Site *sites;
    global const Bond *bonds;
    // The probability of climbing by 2d stands at d; before it, the slope for wide sites.
    global const word *odds;
    global const int *group_ends;
    volatile global uint *counters;
    word keys;
    word heat_bath;
    word flipped;
    word live;
    ulong first_attempt;
    int first_replica;
    int groups;
    bool counts_flips;
} Sweep;

INLINED word spins_at(const Sweep *sweep, int row) {
    return sweep->spins[(size_t) row * COLUMNS];
}

INLINED word broken_lanes(const Sweep *sweep, word spin, Bond bond) {
    return spin ^ spins_at(sweep, bond.row) ^ mask_of(bond.weight, 31);
}

INLINED void flip(Sweep *sweep, int row, word spin, word lanes) {
    sweep->spins[(size_t) row * COLUMNS] = spin ^ lanes;
    if (sweep->counts_flips) {
        sweep->flipped += popcount(lanes & sweep->live);
    }
}

INLINED word live_lanes(int replicas) {
    words live;
    for (int w = 0; w < WIDTH; w++) {
        live.each[w] = lanes_before(replicas - (own_word() + w) * LANES);
    }
    return live.all;
}

INLINED void report_flips(const Sweep *sweep) {
    words counts = {sweep->flipped};
    ulong sum = 0;
    for (int w = 0; w < WIDTH; w++) {
        sum += counts.each[w];
    }
    add_atomically(sweep->counters, 0, (uint) sum);
}

// Defines a kernel around a function that updates one chunk. Costs are counted if there are groups.
#define SWEEP_KERNEL(name, update)                                                                                   \
    kernel void name(global word *spins, int rows, int replicas, int first_word, ulong step_key,                     \
                     global const Chunk *chunks, global const Site *sites, global const Bond *bonds,                 \
                     global const word *odds, global const int *odds_starts, global const int *group_ends,           \
                     int groups, volatile global uint *counters, int rule_start, int is_last, ulong first_stream,    \
                     ulong first_attempt, int first_chunk, int run_length) {                                         \
        if (is_idle(replicas)) {                                                                                     \
            return;                                                                                                  \
        }                                                                                                            \
        int number = first_word + own_word();                                                                        \
        Sweep sweep;                                                                                                 \
        sweep.spins = spins + own_column(rows);                                                                      \
        sweep.sites = sites;                                                                                         \
        sweep.bonds = bonds;                                                                                         \
        sweep.odds = odds + odds_starts[number / WIDTH] + rule_start;                                                \
        sweep.group_ends = group_ends;                                                                               \
        sweep.counters = counters;                                                                                   \
        sweep.keys = split_mix((word) (step_key), count_from(number));                                               \
        sweep.heat_bath = mask_of(rule_start != 0, 0);                                                               \
        sweep.flipped = 0;                                                                                           \
        sweep.first_attempt = first_attempt;                                                                         \
        sweep.first_replica = number * LANES;                                                                        \
        sweep.groups = groups;                                                                                       \
        sweep.counts_flips = is_last && number % SAMPLE_PERIOD < SAMPLE_WORDS;                                       \
        sweep.live = live_lanes(replicas);                                                                           \
        int first = first_chunk + (int) get_global_id(1) * run_length;                                               \
        for (int chunk = first; chunk < first + run_length; chunk++) {                                               \
            update(&sweep, chunks[chunk], start_stream(sweep.keys, first_stream + 4 * (ulong) chunk));               \
        }                                                                                                            \
        report_flips(&sweep);                                                                                        \
    }
