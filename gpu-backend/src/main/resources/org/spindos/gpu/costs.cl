// Counts how often each d was offered to each group of replicas, from what sweep_unit has left. A kernel of its own needs
// far fewer atomic additions than the sweep's work-items would.

// A run of sites of one degree, and the number of broken bonds that makes this d there.
typedef struct {
    int first_site, end_site, broken, d;
} CostPart;

INLINED word offered_lanes(global const word *column, CostPart part, int site) {
    global const word *rows = column + (size_t) min(site, part.end_site - 1) * UNIT_DIGITS * COLUMNS;
    word broken[] = {rows[0], rows[COLUMNS], rows[2 * COLUMNS]};
    return lanes_with(broken, part.broken) & mask_of(site - part.end_site, 31);
}

kernel void count_costs(LAUNCH, global const CostPart *cost_parts, int digits, global const ulong *offered,
                        int offered_rows, int first_replica, global const int *ends, int groups,
                        volatile global uint *counters) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    CostPart part = cost_parts[item.part];
    global const word *column = (global const word *) (offered + column_of(item.replica, offered_rows));
    word count[DIGITS] = {0};
    for (int site = part.first_site; site < part.end_site; site += 4) {
        word carry = add_four(count, offered_lanes(column, part, site), offered_lanes(column, part, site + 1),
                              offered_lanes(column, part, site + 2), offered_lanes(column, part, site + 3));
        add_carry(count, digits, 2, carry);
    }
    int first = first_replica + item.replica;
    int live = min(WIDTH * LANES, replicas - item.replica);
    int group = group_of(first, ends, groups);
    for (int from = 0; from < live; group++) {
        int to = min(live, ends[group] - first);
        uint sum = 0;
        for (int w = from / LANES; w * LANES < to; w++) {
            ulong lanes = lanes_before(to - w * LANES) & ~lanes_before(from - w * LANES);
#pragma unroll
            for (int k = 0; k < DIGITS; k++) {
                if (k < digits) {
                    sum += (uint) popcount(word_in(count[k], w) & lanes) << k;
                }
            }
        }
        add_atomically(counters, group * (2 * MAX_COST + 1) + MAX_COST + part.d, sum);
        from = to;
    }
}
