package org.spindos.sampling;

/** The extremes of some energies, in units. */
public record EnergyRange(long min, long max) {
    public static final EnergyRange EMPTY = new EnergyRange(Long.MAX_VALUE, Long.MIN_VALUE);

    public static EnergyRange of(long[] energies, int from, int to) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        for (int j = from; j < to; j++) {
            min = Math.min(min, energies[j]);
            max = Math.max(max, energies[j]);
        }
        return new EnergyRange(min, max);
    }

    public EnergyRange union(EnergyRange other) {
        return new EnergyRange(Math.min(min, other.min), Math.max(max, other.max));
    }
}
