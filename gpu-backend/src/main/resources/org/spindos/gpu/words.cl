// Types and the layout of memory. The host defines WIDTH, HALVES = 2 WIDTH, and TILE.
//
// A 64-bit word holds one spin of 64 replicas, set where it is -1. A work-item takes WIDTH words side by side: 1 on a
// GPU, and a vector register's worth on a processor. A buffer is a series of tiles, each of some rows of TILE words, so
// neighbouring work-items touch neighbouring addresses. The three dimensions of a launch are the column of a tile, the
// part of the work (a chunk of sites, say), and the tile.

#define PASTE(type, count) type##count
#define VECTOR(type, count) PASTE(type, count)
#if WIDTH == 1
#define WORDS_OF(type) type
#else
#define WORDS_OF(type) VECTOR(type, WIDTH)
#endif

#define COLUMNS (TILE / WIDTH)
#define LANES 64
// Constant arguments then shape the loops, and small arrays can stay in registers.
#define INLINED static inline __attribute__((always_inline))

typedef WORDS_OF(ulong) word;
typedef WORDS_OF(long) signed_word;

typedef union {
    word all;
    ulong each[WIDTH];
} words;

// Returns the number, within its shard, of this work-item's first word.
INLINED int own_word(void) {
    return (int) get_global_id(2) * TILE + (int) get_global_id(0) * WIDTH;
}

INLINED bool is_idle(int replicas) {
    return own_word() * LANES >= replicas;
}

// Returns where this work-item's row 0 stands in a buffer; row r is COLUMNS * r further on.
INLINED size_t own_column(int rows) {
    return get_global_id(2) * (size_t) rows * COLUMNS + get_global_id(0);
}

// Returns where one word's row stands in a buffer that is read word by word.
INLINED size_t place_of(int number, int row, int rows) {
    return ((size_t) (number / TILE) * rows + row) * TILE + number % TILE;
}

INLINED word count_from(int first) {
    words numbers;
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

INLINED bool any_lane(word lanes) {
    words parts = {lanes};
    ulong found = 0;
    for (int w = 0; w < WIDTH; w++) {
        found |= parts.each[w];
    }
    return found != 0;
}

// A full adder in every lane: leaves the sum's digit in place, and returns the carry.
INLINED word add_digits(word *sum, word a, word b) {
    word differ = *sum ^ a;
    *sum = differ ^ b;
    return bitselect(a, b, differ);
}

// Transposes 64 x 64 bits by swapping ever smaller off-diagonal blocks.
INLINED void transpose(word *rows) {
    ulong mask = 0xffffffffUL;
#pragma unroll
    for (int size = 32; size > 0; size /= 2) {
        for (int k = 0; k < 32; k++) {
            int upper = 2 * k - (k & (size - 1));
            word swapped = ((rows[upper] >> size) ^ rows[upper + size]) & mask;
            rows[upper] ^= swapped << size;
            rows[upper + size] ^= swapped;
        }
        mask ^= mask << (size / 2);
    }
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
