// How random bits decide a flip at a narrow site, as the class Odds prescribes: a lane accepts if the probability has a
// 1 at the position of the lane's first random 1.

INLINED word digit_of(word probability, int position) {
    return WORDS_OF(as_ulong)(WORDS_OF(as_long)(probability << position) >> 63);
}

// Draws ROUNDS words, which are read from the last drawn to the first. Leaves at each position the lanes whose first 1
// stands there, and returns the lanes that have none.
INLINED word draw_first_ones(Xoshiro *random, word *first_ones) {
#pragma unroll
    for (int position = ROUNDS - 1; position >= 0; position--) {
        first_ones[position] = draw(random);
    }
    word open = ~(word) (0);
#pragma unroll
    for (int position = 0; position < ROUNDS; position++) {
        first_ones[position] &= open;
        open ^= first_ones[position];
    }
    return open;
}

INLINED word accepting_lanes(word probability, const word *first_ones) {
    word lanes = 0;
#pragma unroll
    for (int position = 0; position < ROUNDS; position++) {
        lanes |= first_ones[position] & digit_of(probability, position);
    }
    return lanes;
}

// The random bits that a group of sites shares: each lane's count of zeros among them in binary, and who has used them.
typedef struct {
    words zeros[4];
    words taken;
} Reserve;

INLINED void fill_reserve(Reserve *reserve, const word *first_ones, word open) {
    reserve->zeros[0].all = first_ones[1] | first_ones[3] | first_ones[5] | first_ones[7];
    reserve->zeros[1].all = first_ones[2] | first_ones[3] | first_ones[6] | first_ones[7];
    reserve->zeros[2].all = first_ones[4] | first_ones[5] | first_ones[6] | first_ones[7];
    reserve->zeros[3].all = open;
    reserve->taken.all = 0;
}

INLINED int number_in_lane(const words *digits, int count, int w, int lane) {
    int number = 0;
    for (int k = 0; k < count; k++) {
        number |= (int) ((digits[k].each[w] >> lane) & 1) << k;
    }
    return number;
}

// Decides, one by one, lanes whose own bits were all 0, and returns those that accept. |d| is twice the lane's size,
// given in binary, plus the parity.
INLINED word settle(const Sweep *sweep, int site, word open, const Reserve *reserve, const words *size, int digits,
                    int parity) {
    words lanes = {open};
    words keys = {sweep->keys};
    words accepted = {(word) (0)};
    for (int w = 0; w < WIDTH; w++) {
        for (ulong left = lanes.each[w]; left != 0;) {
            int lane = 63 - (int) clz(left);
            left ^= 1UL << lane;
            bool taken = (reserve->taken.each[w] >> lane) & 1;
            int zeros = ROUNDS + (taken ? 0 : number_in_lane(reserve->zeros, 4, w, lane));
            if (taken || zeros == 2 * ROUNDS) {
                ulong spare_key = split_mix_one(keys.each[w], ~(sweep->first_attempt + site));
                zeros += (int) clz(split_mix_one(spare_key, (ulong) lane));
            }
            int d = 2 * number_in_lane(size, digits, w, lane) + parity;
            ulong probability = ((global const ulong *) (sweep->odds + d))[w];
            accepted.each[w] |= zeros < 64 ? (probability << zeros) >> 63 << lane : 0;
        }
    }
    return accepted.all;
}

// A lane that does not climb always flips under Metropolis's rule; under the heat bath, unless the opposite climb passes.
INLINED word flipping_lanes(const Sweep *sweep, word climbing, word accepted) {
    return bitselect(~(accepted & sweep->heat_bath), accepted, climbing);
}
