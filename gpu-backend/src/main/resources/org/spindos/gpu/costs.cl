// Counts how often each d but 0 was offered to each group of replicas, from what sweep_unit has left. A part is a run of
// sites of one degree. A kernel of its own needs far fewer atomic additions than the sweep's work-items would.

typedef struct {
    int first_site, end_site, degree;
} CostPart;

kernel void count_costs(LAUNCH, global const CostPart *cost_parts, global const ulong *offered, int offered_rows,
                        int first_replica, global const int *ends, int groups, volatile global uint *counters) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    CostPart part = cost_parts[item.part];
    global const word *column = (global const word *) (offered + column_of(item.replica, offered_rows));
    int done[WIDTH] = {0};
    // Each round takes the lanes of one more group from every word.
    for (bool is_unfinished = true; is_unfinished;) {
        is_unfinished = false;
        int group[WIDTH];
        words lanes;
        for (int w = 0; w < WIDTH; w++) {
            int first = first_replica + item.replica + w * LANES;
            int live = clamp(replicas - item.replica - w * LANES, 0, LANES);
            group[w] = done[w] < live ? group_of(first + done[w], ends, groups) : 0;
            int end = done[w] < live ? min(live, ends[group[w]] - first) : live;
            lanes.each[w] = lanes_before(end) & ~lanes_before(done[w]);
            done[w] = end;
            is_unfinished |= end < live;
        }
        word counts[MAX_COST + 1] = {0};
        for (size_t row = UNIT_DIGITS * part.first_site; row < UNIT_DIGITS * part.end_site; row += UNIT_DIGITS) {
            word broken[] = {column[row * COLUMNS], column[(row + 1) * COLUMNS], column[(row + 2) * COLUMNS]};
#pragma unroll
            for (int s = 0; s <= MAX_COST; s++) {
                counts[s] += popcount(lanes_with(broken, s) & lanes.all);
            }
        }
#pragma unroll
        for (int s = 0; s <= MAX_COST; s++) {
            words count = {counts[s]};
            for (int w = 0; w < WIDTH && 2 * s != part.degree; w++) {
                int index = group[w] * (2 * MAX_COST + 1) + MAX_COST + part.degree - 2 * s;
                add_atomically(counters, index, (uint) count.each[w]);
            }
        }
    }
}
