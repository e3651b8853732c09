package org.spindos.epa;

/**
 * The measurements of one jackknife block at one temperature; immutable.
 *
 * <p>A sample of energy E adds exp(beta (E - top)) to its cell, where top is the cell's {@linkplain Grid#top upper
 * edge}. That is 1 for a single level. For a bin it undoes the Boltzmann factor within the bin, so that no width biases
 * the estimate, and it never exceeds 1, so that no rare sample dominates.
 */
final class Tally {
    static final Tally EMPTY = new Tally(0, 0, new double[0], Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    private final long samples;
    private final long lowest;
    /** Single precision is far below the counting noise, and these arrays are most of a run's record. */
    private final float[] weights;

    private final double lnWarmer;
    private final double lnColder;

    Tally(long samples, long lowest, double[] weights, double lnWarmer, double lnColder) {
        this.samples = samples;
        this.lowest = lowest;
        this.weights = new float[weights.length];
        for (int k = 0; k < weights.length; k++) {
            this.weights[k] = (float) weights[k];
        }
        this.lnWarmer = lnWarmer;
        this.lnColder = lnColder;
    }

    long samples() {
        return samples;
    }

    /** Returns the centre of the first cell. */
    long lowest() {
        return lowest;
    }

    int cells() {
        return weights.length;
    }

    double weight(int cell) {
        return weights[cell];
    }

    /** Returns the log of the sum over samples of the factor that reweights them halfway to the stage before. */
    double lnWarmer() {
        return lnWarmer;
    }

    /** Returns the same towards the next stage. */
    double lnColder() {
        return lnColder;
    }
}
