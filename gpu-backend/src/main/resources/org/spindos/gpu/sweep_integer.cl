// Sweeps sites whose weights sum to less than 2^DIGITS, at any degree. It finds bias - d in binary, in all lanes at once,
// and compares that with the two thresholds of each lane's rank. About one lane in RANKS falls between them, and is
// decided alone. The bias is the largest total of any site, so nothing is negative.

INLINED word add_four_links(word *count, global const word *column, word spin, global const int *links) {
    return add_four(count, broken_lanes(column, spin, links[0]), broken_lanes(column, spin, links[1]),
                    broken_lanes(column, spin, links[2]), broken_lanes(column, spin, links[3]));
}

// Finds the broken weight S plus a start, by Horner's rule. For each power of two, from the highest, the list has the
// number of its links, a multiple of four, and then those links.
INLINED void sum_broken(global const word *column, word spin, global const int *list, int powers, int start, int digits,
                        word *sum) {
#pragma unroll
    for (int k = 0; k < DIGITS; k++) {
        sum[k] = mask_of(start >> powers, k);
    }
    for (int power = powers - 1; power >= 0; power--) {
#pragma unroll
        for (int k = DIGITS - 1; k > 0; k--) {
            sum[k] = sum[k - 1];
        }
        sum[0] = mask_of(start, power);
        int left = *list++;
        for (; left >= 8; left -= 8, list += 8) {
            word first = add_four_links(sum, column, spin, list);
            word second = add_four_links(sum, column, spin, list + 4);
            add_carry(sum, digits, 3, add_digits(&sum[2], first, second));
        }
        if (left > 0) {
            add_carry(sum, digits, 2, add_four_links(sum, column, spin, list));
            list += 4;
        }
    }
}

// The same for a block, where each link starts at the row that stands at its place in a second list. With one function
// for both, clang needs a fifth more registers for each.
INLINED void sum_boundary(global const word *column, global const int *inner, global const int *list, int powers,
                          int start, int digits, word *sum) {
#pragma unroll
    for (int k = 0; k < DIGITS; k++) {
        sum[k] = mask_of(start >> powers, k);
    }
    for (int power = powers - 1, at = 0; power >= 0; power--) {
#pragma unroll
        for (int k = DIGITS - 1; k > 0; k--) {
            sum[k] = sum[k - 1];
        }
        sum[0] = mask_of(start, power);
        for (int left = list[at++]; left > 0; left -= 4, at += 4) {
            word broken[4];
#pragma unroll
            for (int k = 0; k < 4; k++) {
                broken[k] = broken_lanes(column, column[(size_t) inner[at + k] * COLUMNS], list[at + k]);
            }
            add_carry(sum, digits, 2, add_four(sum, broken[0], broken[1], broken[2], broken[3]));
        }
    }
}

// Takes one more digit, from the lowest, into the comparison number >= threshold.
INLINED word at_least(word so_far, word number, word threshold) {
    return (number & ~threshold) | (~(number ^ threshold) & so_far);
}

#define INTEGER_TABLES global const Site *sites, global const int *links, global const ulong *thresholds, int bias, int digits

INLINED void update_integer(SWEEP, INTEGER_TABLES, Blocks blocks) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    Sweep sweep = VIEW(item.replica);
    Strata strata = strata_of(&sweep);
    global word *column = (global word *) sweep.column;
    int table_length = (digits + 1) * ROW;
    word temperatures = count_from(entries[item.replica / LANES / WIDTH] * WIDTH);
    word tables = (temperatures * BOUNDS + BOUND(heat_bath, SURE)) * table_length;
    uint flipped = 0;
    FOR_SITES(k, item.part) {
        Site site = sites[k];
        word spin = blocks.are_used ? (word) (0) : column[(size_t) site.row * COLUMNS];
        // bias - d = 2 S + bias - total, whose lowest digit is the same in all lanes.
        word number[DIGITS + 1];
        number[0] = mask_of(bias - site.total, 0);
        int start = (bias - site.total) / 2;
        if (blocks.are_used) {
            sum_boundary(column, blocks.link_rows + site.first_link, links + site.first_link, site.powers, start, digits,
                         number + 1);
        } else {
            sum_broken(column, spin, links + site.first_link, site.powers, start, digits, number + 1);
        }

        words draws = {split_mix(strata.keys, (word) (first_draw + site.row))};
        words flips = {(word) (0)};
        words doubtful = {~(word) (0)};
        if (!is_plain(&sweep)) {
            word index = tables + RANK_WORD(draws.all, strata.numbers);
            word sure = ~(word) (0);
            word possible = ~(word) (0);
#pragma unroll
            for (int digit = 0; digit <= DIGITS; digit++) {
                if (digit <= digits) {
                    word places = to_places(number[digit], draws.all);
                    global const ulong *row = thresholds + digit * ROW;
                    sure = at_least(sure, places, read_row(row, index, strata.are_alike));
                    possible = at_least(possible, places, read_row(row + table_length, index, strata.are_alike));
                }
            }
            flips.all = to_lanes(sure, draws.all);
            doubtful.all = to_lanes(possible & ~sure, draws.all);
        }
        for (int w = 0; w < WIDTH; w++) {
            for (ulong left = doubtful.each[w]; left != 0;) {
                int lane = highest_lane(left);
                left ^= 1UL << lane;
                int d = bias;
#pragma unroll
                for (int digit = 0; digit <= DIGITS; digit++) {
                    if (digit <= digits) {
                        d -= (int) (word_in(number[digit], w) >> lane & 1) << digit;
                    }
                }
                ulong draw = is_plain(&sweep) ? draw_of(&sweep, w * LANES + lane, site.row) : draws.each[w];
                flips.each[w] |= (ulong) lane_flips(&sweep, w * LANES + lane, draw, d) << lane;
            }
        }
        if (blocks.are_used) {
            FOR_MEMBERS(m, k) {
                column[(size_t) blocks.members[m] * COLUMNS] ^= flips.all;
            }
        } else {
            column[(size_t) site.row * COLUMNS] = spin ^ flips.all;
            if (sweep.counts_flips) {
                flipped += count_flips(flips.all, replicas - item.replica);
            }
        }
    }
    add_atomically(flip_counter, 0, flipped);
}

kernel void sweep_integer(SWEEP, INTEGER_TABLES) {
    update_integer(SWEEP_NAMES, sites, links, thresholds, bias, digits, WITHOUT_BLOCKS);
}

kernel void flip_blocks_integer(SWEEP, INTEGER_TABLES, BLOCKS) {
    update_integer(SWEEP_NAMES, sites, links, thresholds, bias, digits, WITH_BLOCKS);
}
