// Sweeps sites with large or real weights, in single precision, as the class WideOdds prescribes. Each half of a word
// gets a 32-bit lane. A site's total holds the power of two by which its weights were divided.

// A fused multiply-add would round differently from the other back ends.
#pragma OPENCL FP_CONTRACT OFF

#define HALF_LANES 32
#define HALVES_OF(type) VECTOR(type, HALVES)

typedef HALVES_OF(int) ints;
typedef HALVES_OF(uint) uints;
typedef HALVES_OF(float) floats;

// Returns -1 where u (2^exponent + c) < 1 for a uniform u, and else 0.
INLINED ints accepts(floats exponent, uints random, floats c) {
    floats clamped = clamp(exponent, -40.0f, 40.0f);
    floats rounded = clamped + ROUNDER;
    floats f = clamped - (rounded - ROUNDER);
    floats square = f * f;
    floats power = ((C5 * f + C4) * square + (C3 * f + C2)) * square + (C1 * f + 1.0f);
    floats odds = HALVES_OF(as_float)(HALVES_OF(as_uint)(power) + (HALVES_OF(as_uint)(rounded) << 23));
    return (HALVES_OF(convert_float)(HALVES_OF(as_int)(random >> 1)) + 0.5f) * (odds + c) < 0x1p31f;
}

INLINED void update_wide(Sweep *sweep, Chunk chunk, Xoshiro random) {
    floats c = HALVES_OF(convert_float)(HALVES_OF(as_int)(sweep->heat_bath) & 1);
    for (int s = 0; s < chunk.size; s++) {
        Site site = sweep->sites[chunk.first_site + s];
        word spin = spins_at(sweep, site.row);
        ints opposed_weight[HALF_LANES];
#pragma unroll
        for (int lane = 0; lane < HALF_LANES; lane++) {
            opposed_weight[lane] = 0;
        }
        int weight = 0;
        for (int b = site.first_bond; b < site.end_bond; b++) {
            Bond bond = sweep->bonds[b];
            uints opposed = HALVES_OF(as_uint)(spin ^ spins_at(sweep, bond.row));
            weight += bond.weight;
#pragma unroll
            for (int lane = 0; lane < HALF_LANES; lane++) {
                opposed_weight[lane] += (HALVES_OF(as_int)(opposed << (31 - lane)) >> 31) & bond.weight;
            }
        }
        floats slope = HALVES_OF(as_float)(sweep->odds[-1]) * as_float((127 + site.total) << 23);
        uints lanes = 0;
        for (int lane = 0; lane < HALF_LANES; lane++) {
            ints d = weight - opposed_weight[lane] - opposed_weight[lane];
            ints flips = accepts(HALVES_OF(convert_float)(d) * slope, HALVES_OF(as_uint)(draw(&random)), c);
            lanes |= HALVES_OF(as_uint)(flips) & (1U << lane);
        }
        flip(sweep, site.row, spin, WORDS_OF(as_ulong)(lanes));
    }
}

SWEEP_KERNEL(sweep_wide, update_wide)
