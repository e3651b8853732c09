// Measures each replica's broken weight S exactly; its energy is 2 S less the sum of all weights. A bond is listed once
// for each 1 in its weight, and a part is a stretch of that list which counts for one power of two; see BondList.

typedef struct {
    int row, link;
} Pair;

typedef struct {
    int first_pair, end_pair, power;
} Stretch;

INLINED word broken_pair(global const word *column, Pair pair) {
    return broken_lanes(column, column[(size_t) pair.row * COLUMNS], pair.link);
}

INLINED word add_four_pairs(word *count, global const word *column, global const Pair *pairs) {
    return add_four(count, broken_pair(column, pairs[0]), broken_pair(column, pairs[1]), broken_pair(column, pairs[2]),
                    broken_pair(column, pairs[3]));
}

// Counts the broken bonds of each stretch, and leaves a row for each binary digit.
kernel void count_bonds(LAUNCH, global const ulong *spins, int rows, global const Pair *pairs,
                        global const Stretch *stretches, int first_stretch, int digits, global ulong *counts) {
    Item item = LOCATE(WIDTH * LANES);
    if (item.is_idle) {
        return;
    }
    global const word *column = (global const word *) (spins + column_of(item.replica, rows));
    Stretch stretch = stretches[first_stretch + item.part];
    word count[DIGITS] = {0};
    for (int next = stretch.first_pair; next < stretch.end_pair; next += 8) {
        word first = add_four_pairs(count, column, pairs + next);
        word second = add_four_pairs(count, column, pairs + next + 4);
        add_carry(count, digits, 3, add_digits(&count[2], first, second));
    }
    global word *own = (global word *) (counts + column_of(item.replica, parts * digits)) + item.part * digits * COLUMNS;
#pragma unroll
    for (int k = 0; k < DIGITS; k++) {
        if (k < digits) {
            own[k * COLUMNS] = count[k];
        }
    }
}

// The record of a step: the least sum so far, its replica (the first of equals), and then its state.
#define RECORD_HEAD 2

INLINED bool precedes(ulong2 a, ulong2 b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

// Adds the counts of some stretches to the sums of OWN_LANES replicas. After the last stretch, it writes the sums into a
// page of the log unless that is negative, and lists its best replica if that beats the record. The list's length stands
// first.
kernel void add_counts(LAUNCH, global const ulong *counts, global const Stretch *stretches, int first_stretch,
                       int stretch_count, int digits, global ulong *sums, int is_complete, global int *log, int page,
                       int first_replica, global const ulong *record, volatile global int *contenders) {
    Item item = LOCATE(OWN_LANES);
    int live = min(OWN_LANES, replicas - item.replica);
    if (item.is_idle || live <= 0) {
        return;
    }
    global const ulong *row = counts + column_of(item.replica, stretch_count * digits);
    ulong sum[OWN_LANES] = {0};
    for (int s = 0; s < stretch_count; s++) {
        int power = stretches[first_stretch + s].power;
        for (int k = 0; k < digits; k++, row += TILE) {
            ulong lanes = *row >> item.replica % LANES;
            for (int lane = 0; lane < OWN_LANES; lane++) {
                sum[lane] += (lanes >> lane & 1) << (power + k);
            }
        }
    }
    ulong2 best = ULONG_MAX;
    for (int lane = 0; lane < OWN_LANES && lane < live; lane++) {
        int replica = item.replica + lane;
        ulong total = sum[lane] + (first_stretch > 0 ? sums[replica] : 0);
        sums[replica] = total;
        if (is_complete && page >= 0) {
            log[(size_t) page * replicas + replica] = (int) total;
        }
        best = total < best.x ? (ulong2) (total, first_replica + replica) : best;
    }
    if (is_complete && precedes(best, (ulong2) (record[0], record[1]))) {
        contenders[1 + atomic_inc(contenders)] = (int) best.y - first_replica;
    }
}

// One work-group makes the best of the contenders the record, and empties their list.
kernel void keep_lowest(LAUNCH, global const ulong *spins, int rows, int first_replica, global const ulong *sums,
                        global int *contenders, global ulong *record) {
    local ulong2 finalists[TEAM];
    int self = (int) get_local_id(0);
    int team = (int) get_local_size(0);
    int count = contenders[0];
    ulong2 best = ULONG_MAX;
    for (int k = self; k < count; k += team) {
        ulong2 contender = (ulong2) (sums[contenders[1 + k]], contenders[1 + k]);
        best = precedes(contender, best) ? contender : best;
    }
    finalists[self] = best;
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    for (int other = 0; other < min(team, count); other++) {
        best = precedes(finalists[other], best) ? finalists[other] : best;
    }
    if (self == 0 && count > 0) {
        contenders[0] = 0;
        record[0] = best.x;
        record[1] = first_replica + best.y;
    }
    for (int block = self; block < rows / LANES && count > 0; block += team) {
        global const ulong *column = spins + column_of((uint) best.y, rows) + (size_t) block * LANES * TILE;
        ulong state = 0;
        for (int k = 0; k < LANES; k++) {
            state |= (column[k * TILE] >> best.y % LANES & 1) << k;
        }
        record[RECORD_HEAD + block] = state;
    }
}
