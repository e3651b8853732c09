// Sweeps sites of any degree whose weights sum to at most 255, with one word for each binary digit of a number.

#define MAX_DIGITS 8

// Sums the broken weight less half of the total, in two's complement, which is negative exactly where a flip climbs.
// Leaves |d| / 2, rounded down, and returns the climbing lanes.
INLINED word find_sizes(const Sweep *sweep, Site site, word spin, int digits, words *size) {
    word sum[MAX_DIGITS];
#pragma unroll
    for (int k = 0; k < digits; k++) {
        sum[k] = mask_of(-((site.total + 1) / 2), k);
    }
    for (int b = site.first_bond; b < site.end_bond; b++) {
        Bond bond = sweep->bonds[b];
        word broken = broken_lanes(sweep, spin, bond);
        word carry = 0;
#pragma unroll
        for (int k = 0; k < digits; k++) {
            carry = add_digits(&sum[k], broken & mask_of((int) abs(bond.weight), k), carry);
        }
    }
    // A negative sum is inverted, and gains 1 if the total is even.
    word climbing = sum[digits - 1];
    word carry = climbing & ~mask_of(site.total, 0);
#pragma unroll
    for (int k = 0; k < digits - 1; k++) {
        size[k].all = sum[k] ^ climbing ^ carry;
        carry &= sum[k] ^ climbing;
    }
    return climbing;
}

INLINED void update_integers_of(Sweep *sweep, Chunk chunk, Xoshiro random, int digits) {
    // Probabilities fall with d. Past these sizes, a site's own bits cannot accept.
    int largest = sweep->sites[chunk.first_site + chunk.size - 1].total / 2;
    int likely = 0;
    while (likely <= largest && any_lane(sweep->odds[2 * likely + chunk.parity] >> (64 - ROUNDS))) {
        likely++;
    }
    Reserve reserve;
    for (int s = 0; s < chunk.size; s++) {
        word first_ones[ROUNDS];
        if (s % GROUP == 0) {
            word spent = draw_first_ones(&random, first_ones);
            fill_reserve(&reserve, first_ones, spent);
        }
        Site site = sweep->sites[chunk.first_site + s];
        word spin = spins_at(sweep, site.row);
        words size[MAX_DIGITS - 1];
        word climbing = find_sizes(sweep, site, spin, digits, size);
        word open = draw_first_ones(&random, first_ones);
        word accepted = 0;
        for (int c = 0; c < min(likely, site.total / 2 + 1); c++) {
            word others = 0;
#pragma unroll
            for (int k = 0; k < digits - 1; k++) {
                others |= size[k].all ^ mask_of(c, k);
            }
            accepted |= ~others & accepting_lanes(sweep->odds[2 * c + chunk.parity], first_ones);
        }
        accepted |= settle(sweep, site.row, open, &reserve, size, digits - 1, chunk.parity);
        reserve.taken.all |= open;
        flip(sweep, site.row, spin, flipping_lanes(sweep, climbing, accepted));
    }
}

INLINED void update_integers(Sweep *sweep, Chunk chunk, Xoshiro random) {
    if (chunk.size_class == 0) {
        update_integers_of(sweep, chunk, random, 5);
    } else {
        update_integers_of(sweep, chunk, random, MAX_DIGITS);
    }
}

SWEEP_KERNEL(sweep_integer, update_integers)
