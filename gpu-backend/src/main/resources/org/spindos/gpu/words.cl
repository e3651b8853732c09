// Types, the layout of memory, and the share of each work-item. The host defines the constants; see Granularity.
//
// A 64-bit word holds one spin of 64 replicas, its lanes, and a bit is set where the spin is -1. A buffer is a series of
// tiles, each of some rows of TILE words. The type `word` is WIDTH words side by side: 1 on a GPU, and a vector
// register's worth on a processor.
//
// A GPU keeps a private array in registers only if every index is a constant. So all functions are inlined, and loops
// over such arrays have constant bounds and are unrolled.

#define PASTE(name, count) name##count
#define VECTOR(name, count) PASTE(name, count)
#if WIDTH == 1
#define WORDS_OF(name) name
#else
#define WORDS_OF(name) VECTOR(name, WIDTH)
#endif

#define COLUMNS (TILE / WIDTH)
#define LANES 64
#define INLINED static inline __attribute__((always_inline))

typedef WORDS_OF(ulong) word;

typedef union {
    word all;
    ulong each[WIDTH];
} words;

// The first arguments of every kernel: the work-items of this launch, the parts into which the work on a replica is cut
// (runs of sites, say), and the size of the shard.
#define LAUNCH uint first_item, uint end_item, uint parts, int replicas
#define LOCATE(lanes) locate(first_item, end_item, parts, replicas, lanes)

typedef struct {
    // The first of its replicas, within the shard.
    int replica;
    int part;
    bool is_idle;
} Item;

// Work-items of so many lanes each go across a tile, then through its parts, and then on to the next tile. So neighbours
// touch neighbouring addresses, and a work-group is busy however few words or parts there are.
INLINED Item locate(LAUNCH, uint lanes) {
    uint id = first_item + (uint) get_global_id(0);
    uint across = TILE * LANES / lanes;
    uint tile = id / across / parts;
    Item item;
    item.replica = tile * TILE * LANES + id % across * lanes;
    item.part = id / across - tile * parts;
    item.is_idle = id >= end_item || (item.replica & -LANES) >= replicas;
    return item;
}

// Returns where a replica's word stands in row 0 of a buffer; row r is TILE * r words further on.
INLINED size_t column_of(uint replica, int rows) {
    return (size_t) (replica / LANES / TILE) * rows * TILE + replica / LANES % TILE;
}

INLINED ulong word_in(word all, int w) {
#if WIDTH == 1
    return all;
#else
    words parts = {all};
    return parts.each[w];
#endif
}

INLINED word count_from(int first) {
    words numbers;
#pragma unroll
    for (int w = 0; w < WIDTH; w++) {
        numbers.each[w] = (ulong) (first + w);
    }
    return numbers.all;
}

// Returns all ones if a binary digit of a number is 1, and else 0.
INLINED word mask_of(int number, int digit) {
    return (word) ((ulong) (-(long) ((number >> digit) & 1)));
}

// Returns the mask of the lanes before this one, which may lie outside the word.
INLINED ulong lanes_before(int lane) {
    return lane >= LANES ? ~0UL : lane <= 0 ? 0UL : (1UL << lane) - 1;
}

INLINED int highest_lane(ulong lanes) {
    return LANES - 1 - (int) clz(lanes);
}

// A link is a bond without its size: the row of the other spin, with all bits inverted if the weight is negative.
INLINED size_t row_of(int link) {
    return (uint) (link ^ (link >> 31));
}

// Returns the lanes in which a bond is broken.
INLINED word broken_lanes(global const word *column, word spin, int link) {
    return spin ^ column[row_of(link) * COLUMNS] ^ mask_of(link, 31);
}

// Adds to a 64-bit counter held as two halves, since 64-bit atomics are optional. Whoever wraps the low half carries.
INLINED void add_atomically(volatile global uint *counters, int index, uint amount) {
    if (amount != 0 && atomic_add(counters + 2 * (size_t) index, amount) > UINT_MAX - amount) {
        atomic_inc(counters + 2 * (size_t) index + 1);
    }
}

// Finds the first group that ends after a replica.
INLINED int group_of(int replica, global const int *ends, int groups) {
    int low = 0;
    for (int high = groups; low < high;) {
        int middle = low + (high - low) / 2;
        if (ends[middle] <= replica) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}
