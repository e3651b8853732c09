// Sweeps sites with at most six bonds, all of weight +1 or -1. With s of n bonds broken, d = n - 2 s. The lanes that
// accept one value of d are those with a rank below some r, so they are one word of the prefixes.

// Spare links lead to the site itself, and are never broken.
typedef struct {
    int row, degree, links[MAX_COST];
} UnitSite;

#define UNIT_DIGITS 3

INLINED void count_broken(global const word *column, global const UnitSite *site, word spin, word *broken) {
    broken[0] = 0;
    broken[1] = 0;
    broken[2] = add_four(broken, broken_lanes(column, spin, site->links[0]), broken_lanes(column, spin, site->links[1]),
                         broken_lanes(column, spin, site->links[2]), broken_lanes(column, spin, site->links[3]));
    if (site->degree > 4) {
        word carry = add_digits(&broken[0], broken_lanes(column, spin, site->links[4]),
                                broken_lanes(column, spin, site->links[5]));
        broken[2] |= broken[1] & carry;
        broken[1] ^= carry;
    }
}

INLINED word lanes_with(const word *broken, int s) {
    return ~((broken[0] ^ mask_of(s, 0)) | (broken[1] ^ mask_of(s, 1)) | (broken[2] ^ mask_of(s, 2)));
}

INLINED word stratified_flips(const Sweep *sweep, const Strata *strata, global const ulong *prefixes, int row,
                              int degree, const word *broken) {
    word draw = split_mix(strata->keys, (word) (sweep->first_draw + row));
    word rank_word = RANK_WORD(draw, strata->numbers);
    word staying = 0;
    // Under Metropolis's rule, only a lane that would climb can stay.
    int cases = sweep->heat_bath ? degree + 1 : (degree + 1) / 2;
    for (int s = 0; s < cases; s++) {
        word odds = ((global const word *) sweep->odds)[UNIT_ODDS(sweep->heat_bath, degree - 2 * s)];
        word places = read_row(prefixes, ACCEPTING_RANKS(odds, draw) * ROW + rank_word, strata->are_alike);
        staying |= lanes_with(broken, s) & ~to_lanes(places, draw);
    }
    return ~staying;
}

// Draws for one lane of every word at a time.
INLINED word plain_flips(const Sweep *sweep, const Strata *strata, int row, int degree, const word *broken) {
    word flips = 0;
    for (int lane = 0; lane < LANES; lane++) {
        word replicas = strata->numbers * LANES + lane;
        word draw = split_mix(split_mix((word) (sweep->step_key), replicas), (word) (sweep->first_draw + row));
        words ranks = {PLACE(draw, replicas)};
#pragma unroll
        for (int w = 0; w < WIDTH; w++) {
            ranks.each[w] = sweep->ranks[ranks.each[w]];
        }
        word s = (broken[0] >> lane & 1) + 2 * (broken[1] >> lane & 1) + 4 * (broken[2] >> lane & 1);
        word odds = read_row(sweep->odds, (UNIT_ODDS(sweep->heat_bath, degree) - 2 * s) * WIDTH + count_from(0), false);
        // The difference is negative where the rank is less.
        flips |= (ranks.all - ACCEPTING_RANKS(odds, draw)) >> 63 << lane;
    }
    return flips;
}

// Leaves each site's s in `offered` for count_costs, unless that has no rows.
kernel void sweep_unit(SWEEP, global const UnitSite *sites, global const ulong *prefixes, global ulong *offered,
                       int offered_rows) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    Sweep sweep = VIEW(item.replica);
    Strata strata = strata_of(&sweep);
    global word *column = (global word *) sweep.column;
    uint flipped = 0;
    FOR_SITES(k, item.part) {
        int row = sites[k].row;
        int degree = sites[k].degree;
        word spin = column[(size_t) row * COLUMNS];
        word broken[UNIT_DIGITS];
        count_broken(column, sites + k, spin, broken);
        if (offered_rows > 0) {
            global word *own = (global word *) (offered + column_of(item.replica, offered_rows));
#pragma unroll
            for (int digit = 0; digit < UNIT_DIGITS; digit++) {
                own[((size_t) k * UNIT_DIGITS + digit) * COLUMNS] = broken[digit];
            }
        }
        word flips = is_plain(&sweep) ? plain_flips(&sweep, &strata, row, degree, broken)
                                      : stratified_flips(&sweep, &strata, prefixes, row, degree, broken);
        column[(size_t) row * COLUMNS] = spin ^ flips;
        if (sweep.counts_flips) {
            flipped += count_flips(flips, replicas - item.replica);
        }
    }
    add_atomically(flip_counter, 0, flipped);
}
