// Measures each replica's broken weight S exactly; its energy is 2 S less the sum of all weights.
// Bonds come in batches of BATCH that count for one power of two, and a bond is listed for each 1 in its weight.

typedef struct {
    int row;
    // The other row, inverted if the weight is negative.
    int other;
} Link;

INLINED word broken_link(global const word *spins, Link link) {
    int sign = link.other >> 31;
    return spins[(size_t) link.row * COLUMNS] ^ spins[(size_t) (link.other ^ sign) * COLUMNS] ^ mask_of(sign, 0);
}

// Counts a batch of 16 with carry-save adders, into five binary digits.
INLINED void count_batch(global const word *spins, global const Link *links, word *count) {
    word carries[BATCH / 2];
    count[0] = 0;
#pragma unroll
    for (int k = 0; k < BATCH / 2; k++) {
        carries[k] = add_digits(&count[0], broken_link(spins, links[2 * k]), broken_link(spins, links[2 * k + 1]));
    }
#pragma unroll
    for (int digit = 1; digit < 4; digit++) {
        count[digit] = 0;
#pragma unroll
        for (int k = 0; k < BATCH >> (digit + 1); k++) {
            carries[k] = add_digits(&count[digit], carries[2 * k], carries[2 * k + 1]);
        }
    }
    count[4] = carries[0];
}

// Adds a range of batches to the partial sums, of which each part keeps one. The first range starts them.
kernel void sum_bonds(global const word *spins, int rows, int replicas, global const Link *links,
                      global const int *powers, int from, int to, global word *partial, int parts, int digits) {
    if (is_idle(replicas)) {
        return;
    }
    int part = (int) get_global_id(1);
    global word *own = partial + own_column(parts * digits) + (size_t) part * digits * COLUMNS;
    // The spare digits take the leading zeros of a count.
    word sum[LANES + 4];
    for (int k = 0; k < digits + 4; k++) {
        sum[k] = from > 0 && k < digits ? own[k * COLUMNS] : (word) (0);
    }
    int share = (to - from + parts - 1) / parts;
    for (int batch = from + part * share; batch < min(to, from + (part + 1) * share); batch++) {
        word count[5];
        count_batch(spins + own_column(rows), links + (size_t) batch * BATCH, count);
        int power = powers[batch];
        word carry = 0;
#pragma unroll
        for (int k = 0; k < 5; k++) {
            carry = add_digits(&sum[power + k], count[k], carry);
        }
        for (int k = power + 5; k < digits; k++) {
            carry = add_digits(&sum[k], carry, (word) (0));
        }
    }
    for (int k = 0; k < digits; k++) {
        own[k * COLUMNS] = sum[k];
    }
}

// Turns the partial sums into one number for each replica. Notes the least of each word and its lane; writes all into a
// page of the log unless that is negative, and as energies after the last sweep.
kernel void finish_sums(global const word *partial, int parts, int digits, int replicas, global word *least,
                        global word *least_lanes, global WORDS_OF(int) *log, int pages, int page,
                        global long *energies, long bound, int is_last) {
    if (is_idle(replicas)) {
        return;
    }
    word sum[LANES];
    for (int k = 0; k < LANES; k++) {
        sum[k] = 0;
    }
    global const word *rows = partial + own_column(parts * digits);
    for (int part = 0; part < parts; part++) {
        word carry = 0;
        for (int k = 0; k < digits; k++) {
            carry = add_digits(&sum[k], rows[(part * digits + k) * COLUMNS], carry);
        }
    }
    transpose(sum);
    signed_word first = WORDS_OF(as_long)(count_from(own_word())) * LANES;
    signed_word best = LONG_MAX;
    signed_word best_lane = 0;
    for (int lane = 0; lane < LANES; lane++) {
        signed_word value = WORDS_OF(as_long)(sum[lane]);
        signed_word better = value < best && first + lane < replicas;
        best = select(best, value, better);
        best_lane = select(best_lane, (signed_word) (lane), better);
        if (page >= 0) {
            log[own_column(pages * LANES) + (page * LANES + lane) * COLUMNS] = WORDS_OF(convert_int)(value);
        }
    }
    least[own_column(1)] = WORDS_OF(as_ulong)(best);
    least_lanes[own_column(1)] = WORDS_OF(as_ulong)(best_lane);
    for (int lane = 0; is_last && lane < LANES; lane++) {
        words values = {sum[lane]};
        for (int w = 0; w < WIDTH; w++) {
            energies[(own_word() + w) * LANES + lane] = 2 * (long) values.each[w] - bound;
        }
    }
}

INLINED bool precedes(ulong2 a, ulong2 b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

// One work-group keeps the record: the least sum so far, its replica (the first of equals), and then its state.
kernel void keep_lowest(global const ulong *spins, int rows, int replicas, int first_word, global const ulong *least,
                        global const ulong *least_lanes, global ulong *record) {
    local ulong2 candidates[COLUMNS];
    int self = (int) get_local_id(0);
    int team = (int) get_local_size(0);
    ulong2 previous = (ulong2) (record[0], record[1]);
    ulong2 best = previous;
    for (int number = self; number * LANES < replicas; number += team) {
        ulong2 candidate = (ulong2) (least[number], (ulong) (first_word + number) * LANES + least_lanes[number]);
        best = precedes(candidate, best) ? candidate : best;
    }
    candidates[self] = best;
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    for (int other = 0; other < team; other++) {
        best = precedes(candidates[other], best) ? candidates[other] : best;
    }
    if (!precedes(best, previous)) {
        return;
    }
    if (self == 0) {
        record[0] = best.x;
        record[1] = best.y;
    }
    int number = (int) (best.y / LANES) - first_word;
    for (int block = self; block < rows / LANES; block += team) {
        ulong state = 0;
        for (int k = 0; k < LANES; k++) {
            state |= ((spins[place_of(number, block * LANES + k, rows)] >> (best.y % LANES)) & 1) << k;
        }
        record[2 + block] = state;
    }
}
