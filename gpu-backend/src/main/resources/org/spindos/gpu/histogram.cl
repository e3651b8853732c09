// Turns the log of broken weights, one page for each sweep, into a histogram for each group of replicas. First the
// groups' ranges are found, so that the host can give each just the bins that it needs. A part is a page.

typedef struct {
    global const int *values;
    int first;
    int end;
} Stretch;

// Returns the logged values of one of this work-item's words, and their replicas.
INLINED Stretch logged(global const int *log, int pages, int replicas, int first_word, int w) {
    int number = own_word() + w;
    Stretch stretch;
    stretch.values = log + place_of(number, (int) get_global_id(1) * LANES, pages * LANES);
    stretch.first = (first_word + number) * LANES;
    stretch.end = stretch.first + clamp(replicas - number * LANES, 0, LANES);
    return stretch;
}

// Each group has its least value and its greatest negated, so that one initial value serves both.
kernel void find_ranges(global const int *log, int pages, int replicas, int first_word, global const int *ends,
                        int groups, volatile global int *ranges) {
    for (int w = 0; w < WIDTH; w++) {
        Stretch stretch = logged(log, pages, replicas, first_word, w);
        int replica = stretch.first;
        for (int group = group_of(replica, ends, groups); replica < stretch.end; group++) {
            int low = INT_MAX;
            int negated_high = INT_MAX;
            for (int end = min(stretch.end, ends[group]); replica < end; replica++) {
                int value = stretch.values[(replica - stretch.first) * TILE];
                low = min(low, value);
                negated_high = min(negated_high, -value);
            }
            atomic_min(ranges + 2 * group, low);
            atomic_min(ranges + 2 * group + 1, negated_high);
        }
    }
}

kernel void fill_bins(global const int *log, int pages, int replicas, int first_word, global const int *ends,
                      int groups, global const int *ranges, global const int *starts, int shift,
                      volatile global uint *bins) {
    for (int w = 0; w < WIDTH; w++) {
        Stretch stretch = logged(log, pages, replicas, first_word, w);
        int replica = stretch.first;
        for (int group = group_of(replica, ends, groups); replica < stretch.end; group++) {
            int low = ranges[2 * group];
            int start = starts[group];
            for (int end = min(stretch.end, ends[group]); replica < end; replica++) {
                atomic_inc(bins + start + ((stretch.values[(replica - stretch.first) * TILE] - low) >> shift));
            }
        }
    }
}
