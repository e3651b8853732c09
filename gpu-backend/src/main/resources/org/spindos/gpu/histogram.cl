// Turns the log of broken weights, one page for each counted sweep, into a histogram for each group of replicas. First
// the groups' ranges are found, so that the host can give each just the bins that it needs. A work-item takes OWN_LANES
// replicas.

// Each group has its least value and its greatest negated, so that one initial value serves both.
kernel void find_ranges(LAUNCH, global const int *log, int pages, int first_replica, global const int *ends, int groups,
                        volatile global int *ranges) {
    Item item = LOCATE(OWN_LANES);
    if (item.is_idle) {
        return;
    }
    int end = min(replicas, item.replica + OWN_LANES);
    for (int from = item.replica, to; from < end; from = to) {
        int group = group_of(first_replica + from, ends, groups);
        to = min(end, ends[group] - first_replica);
        int low = INT_MAX;
        int high = 0;
        for (int page = 0; page < pages; page++) {
            for (int replica = from; replica < to; replica++) {
                low = min(low, log[(size_t) page * replicas + replica]);
                high = max(high, log[(size_t) page * replicas + replica]);
            }
        }
        atomic_min(ranges + 2 * group, low);
        atomic_min(ranges + 2 * group + 1, -high);
    }
}

// A part is a page.
kernel void fill_bins(LAUNCH, global const int *log, int first_replica, global const int *ends, int groups,
                      global const int *ranges, global const int *starts, int shift, volatile global uint *bins) {
    Item item = LOCATE(OWN_LANES);
    if (item.is_idle) {
        return;
    }
    int end = min(replicas, item.replica + OWN_LANES);
    int group = group_of(first_replica + item.replica, ends, groups);
    for (int replica = item.replica; replica < end; replica++) {
        while (ends[group] <= first_replica + replica) {
            group++;
        }
        atomic_inc(bins + starts[group] + ((log[(size_t) item.part * replicas + replica] - ranges[2 * group]) >> shift));
    }
}
