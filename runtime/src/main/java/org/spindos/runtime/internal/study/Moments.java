package org.spindos.runtime.internal.study;

/** A running mean and standard deviation, by Welford's method. NaN is no value; an infinite one makes the mean infinite. */
final class Moments {
    private long count;
    private double mean;
    private double squares;
    private boolean infinite;

    void add(double value) {
        infinite |= Double.isInfinite(value);
        if (Double.isFinite(value)) {
            double step = value - mean;
            mean += step / (double) ++count;
            squares += step * (value - mean);
        }
    }

    long count() {
        return count;
    }

    double mean() {
        return infinite ? Double.POSITIVE_INFINITY : count == 0 ? Double.NaN : mean;
    }

    double deviation() {
        return infinite || count < 2 ? Double.NaN : Math.sqrt(squares / (double) (count - 1));
    }
}
