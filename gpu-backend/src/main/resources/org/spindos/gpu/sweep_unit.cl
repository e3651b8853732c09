// Sweeps sites with up to six bonds of weight +-1. The host pads each to 2 n bonds, with n = 2 or 3, by bonds to the site
// itself: one that always holds if the site is odd, and else pairs that cancel. Class c, for c < n, has
// |d| = 2 (n - c) - parity.

#define MAX_CLASSES 3
// A chunk has up to 64 sites.
#define COUNT_DIGITS 7

// Finds the lanes of each class whose flip would climb, and those whose flip would descend.
INLINED void classify(const Sweep *sweep, Site site, word spin, int n, word odd, word *up, word *down) {
    global const Bond *bonds = sweep->bonds + site.first_bond;
    word ones = broken_lanes(sweep, spin, bonds[0]);
    word twos = add_digits(&ones, broken_lanes(sweep, spin, bonds[1]), broken_lanes(sweep, spin, bonds[2]));
    word fourth = broken_lanes(sweep, spin, bonds[3]);
    word carry = 0;
    if (n == 3) {
        carry = add_digits(&ones, broken_lanes(sweep, spin, bonds[4]), broken_lanes(sweep, spin, bonds[5]));
    }
    word fours = add_digits(&twos, carry, ones & fourth);
    ones ^= fourth;
    word few = ~(twos | fours);
    word exactly[7] = {few & ~ones, few & ones, twos & ~fours & ~ones, twos & ones, fours & ~twos & ~ones, fours & ones,
                       fours & twos};
#pragma unroll
    for (int c = 0; c < MAX_CLASSES; c++) {
        up[c] = c < n ? exactly[c] : (word) (0);
        down[c] = c < n ? bitselect(exactly[2 * n - c], exactly[2 * n - c - 1], odd) : (word) (0);
    }
}

INLINED void count_up(words *count, word lanes) {
#pragma unroll
    for (int k = 0; k < COUNT_DIGITS; k++) {
        word carry = count[k].all & lanes;
        count[k].all ^= lanes;
        lanes = carry;
    }
}

// Adds each lane's counts, of climbs and of descents in turn, to its group's.
INLINED void report_costs(const Sweep *sweep, words counts[][COUNT_DIGITS], int n, int parity) {
    int group = group_of(sweep->first_replica, sweep->group_ends, sweep->groups);
    for (int from = 0; from < WIDTH * LANES && group < sweep->groups; group++) {
        int to = min(sweep->group_ends[group] - sweep->first_replica, WIDTH * LANES);
        for (int k = 0; k < 2 * n; k++) {
            uint sum = 0;
            for (int w = from / LANES; w * LANES < to; w++) {
                ulong lanes = lanes_before(to - w * LANES) & ~lanes_before(from - w * LANES);
                for (int digit = 0; digit < COUNT_DIGITS; digit++) {
                    sum += (uint) popcount(counts[k][digit].each[w] & lanes) << digit;
                }
            }
            int d = 2 * (n - k / 2) - parity;
            add_atomically(sweep->counters, 1 + group * (2 * MAX_COST + 1) + MAX_COST + (k % 2 == 0 ? d : -d), sum);
        }
        from = to;
    }
}

// Gives each lane the bit of its class.
INLINED word by_class(const word *bits, const word *members, int n) {
    word lanes = bitselect(bits[0], bits[1], members[1]);
    return n == 2 ? lanes : bitselect(lanes, bits[2], members[2]);
}

INLINED word settle_classes(const Sweep *sweep, int site, word open, const Reserve *reserve, const word *members, int n,
                            int parity) {
    words size[2];
#pragma unroll
    for (int k = 0; k < 2; k++) {
        size[k].all = 0;
#pragma unroll
        for (int c = 0; c < MAX_CLASSES; c++) {
            size[k].all |= members[c] & mask_of(n - c - parity, k);
        }
    }
    return settle(sweep, site, open, reserve, size, 2, parity);
}

INLINED void update_units_of(Sweep *sweep, Chunk chunk, Xoshiro random, int n) {
    word odds[MAX_CLASSES];
    word digits[ROUNDS][MAX_CLASSES];
    words counts[2 * MAX_CLASSES][COUNT_DIGITS];
#pragma unroll
    for (int c = 0; c < MAX_CLASSES; c++) {
        odds[c] = c < n ? sweep->odds[2 * (n - c) - chunk.parity] : (word) (0);
#pragma unroll
        for (int k = 0; k < ROUNDS; k++) {
            digits[k][c] = digit_of(odds[c], k);
        }
#pragma unroll
        for (int k = 0; k < COUNT_DIGITS; k++) {
            counts[2 * c][k].all = counts[2 * c + 1][k].all = 0;
        }
    }
    for (int first = 0; first < chunk.size; first += GROUP) {
        word first_ones[ROUNDS];
        word spent = draw_first_ones(&random, first_ones);
        Reserve reserve;
        fill_reserve(&reserve, first_ones, spent);
        word reserved[MAX_CLASSES];
#pragma unroll
        for (int c = 0; c < MAX_CLASSES; c++) {
            reserved[c] = accepting_lanes(odds[c] << ROUNDS, first_ones);
        }
        for (int s = first; s < min(chunk.size, first + GROUP); s++) {
            Site site = sweep->sites[chunk.first_site + s];
            word spin = spins_at(sweep, site.row);
            word up[MAX_CLASSES];
            word down[MAX_CLASSES];
            classify(sweep, site, spin, n, mask_of(chunk.parity, 0), up, down);
            word members[MAX_CLASSES] = {up[0] | down[0], up[1] | down[1], up[2] | down[2]};
            if (sweep->groups > 0) {
#pragma unroll
                for (int c = 0; c < n; c++) {
                    count_up(counts[2 * c], up[c]);
                    count_up(counts[2 * c + 1], down[c]);
                }
            }
            // From the last position to the first, so that a lane's first 1 has the last word.
            word accepted = by_class(reserved, members, n);
            word open = ~(word) (0);
            word bits;
#pragma unroll
            for (int position = ROUNDS - 1; position >= 0; position--) {
                bits = draw(&random);
                accepted = bitselect(accepted, by_class(digits[position], members, n), bits);
                open &= ~bits;
            }
            word trouble = open & (spent | reserve.taken.all);
            if (any_lane(trouble)) {
                accepted = (accepted & ~trouble)
                           | settle_classes(sweep, site.row, trouble, &reserve, members, n, chunk.parity);
            }
            reserve.taken.all |= open;
            // A flip that costs nothing is a fair coin under the heat bath, which the first random bit is already.
            accepted = bitselect(bits, accepted, members[0] | members[1] | members[2]);
            flip(sweep, site.row, spin, flipping_lanes(sweep, up[0] | up[1] | up[2], accepted));
        }
    }
    if (sweep->groups > 0) {
        report_costs(sweep, counts, n, chunk.parity);
    }
}

INLINED void update_units(Sweep *sweep, Chunk chunk, Xoshiro random) {
    if (chunk.size_class == 0) {
        update_units_of(sweep, chunk, random, 2);
    } else {
        update_units_of(sweep, chunk, random, 3);
    }
}

SWEEP_KERNEL(sweep_unit, update_units)
