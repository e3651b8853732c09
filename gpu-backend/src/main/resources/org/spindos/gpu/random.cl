// The random streams that the class Streams defines: SplitMix64 for keys, and xoshiro256++ for each word and chunk.

#define DEFINE_SPLIT_MIX(name, type)         \
    INLINED type name(type key, type index) { \
        type z = key + (index + 1) * GAMMA;  \
        z = (z ^ (z >> 30)) * MIX_1;         \
        z = (z ^ (z >> 27)) * MIX_2;         \
        return z ^ (z >> 31);                \
    }

DEFINE_SPLIT_MIX(split_mix, word)
DEFINE_SPLIT_MIX(split_mix_one, ulong)

typedef struct {
    word s0, s1, s2, s3;
} Xoshiro;

INLINED Xoshiro start_stream(word keys, ulong index) {
    Xoshiro random;
    random.s0 = split_mix(keys, (word) (index));
    random.s1 = split_mix(keys, (word) (index + 1));
    random.s2 = split_mix(keys, (word) (index + 2));
    random.s3 = split_mix(keys, (word) (index + 3));
    return random;
}

INLINED word draw(Xoshiro *random) {
    word result = rotate(random->s0 + random->s3, (word) (23)) + random->s0;
    word shifted = random->s1 << 17;
    random->s2 ^= random->s0;
    random->s3 ^= random->s1;
    random->s1 ^= random->s2;
    random->s0 ^= random->s3;
    random->s2 ^= shifted;
    random->s3 = rotate(random->s3, (word) (45));
    return result;
}
