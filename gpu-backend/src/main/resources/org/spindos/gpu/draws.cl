// The random numbers that the classes Streams and Ranks define.

#define DEFINE_SPLIT_MIX(name, type)          \
    INLINED type name(type key, type index) { \
        type z = key + (index + 1) * GAMMA;   \
        z = (z ^ (z >> 30)) * MIX_1;          \
        z = (z ^ (z >> 27)) * MIX_2;          \
        return z ^ (z >> 31);                 \
    }

DEFINE_SPLIT_MIX(split_mix, word)
DEFINE_SPLIT_MIX(split_mix_one, ulong)

#define RANKS (RANK_WORDS * LANES)

// The fields of a draw, for one word or several. A lane takes the rank of the lane ROTATION further on in RANK_WORD.
#define ROTATION(draw) ((draw) & (LANES - 1))
#define RANK_WORD(draw, number) (((number) + ((draw) >> 6)) & (RANK_WORDS - 1))
#define FRACTION(draw) ((draw) >> (64 - FRACTION_BITS))
#define PLACE(draw, replica) (RANK_WORD(draw, (replica) / LANES) * LANES + ROTATION((draw) + (replica)))

// A lane flips if rank + U is below the probability P, in units of one rank. That holds for the first ceil(P - U) ranks.
#define ACCEPTING_RANKS(odds, draw) (((odds) + ((1UL << FRACTION_BITS) - 1) - FRACTION(draw)) >> FRACTION_BITS)

// Moves bits from the places of the ranks to the lanes that take those ranks, and back.
INLINED word to_lanes(word places, word draw) {
    return rotate(places, ROTATION(-draw));
}

INLINED word to_places(word lanes, word draw) {
    return rotate(lanes, ROTATION(draw));
}
