package org.spindos.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Boltzmann weights of the levels, and how each average answers to a change in one level's ln Omega. */
final class CanonicalEnsemble {
    /** A doubtful contribution is harmless below this share of the error. */
    private static final double HARMLESS_SHARE = 0.3;
    /** The same for figures without an error, as a share of Z. */
    private static final double NEGLIGIBLE = 1e-6;
    /** The untrusted levels above those that a lower spectrum covers are a thin tail up to this share of Z. */
    private static final double THIN_TAIL = 0.1;

    private final DensityOfStates dos;
    private final List<Level> levels;
    private final double beta;
    /** Energies are counted from the likeliest end of the spectrum, which keeps beta = 5e4 accurate. */
    private final double origin;

    private final double[] weights;
    private final double lnSum;
    private final double mean;
    private final double variance;
    /** In a bin, the exponent beta E is uncertain by up to this. */
    private final double halfBin;

    CanonicalEnsemble(DensityOfStates dos, double beta) {
        this.dos = dos;
        this.beta = beta;
        levels = dos.levels();
        origin = levels.get(beta < 0 ? levels.size() - 1 : 0).energy();
        halfBin = Math.abs(beta) * dos.binWidth().orElse(0) / 2;
        double[] exponents = each(k -> levels.get(k).lnCount() - beta * height(k));
        double top = Arrays.stream(exponents).max().orElseThrow();
        lnSum = top
                + Math.log(Arrays.stream(exponents).map(x -> Math.exp(x - top)).sum());
        weights = each(k -> Math.exp(exponents[k] - lnSum));
        mean = average(this::height);
        variance = average(k -> deviation(k) * deviation(k));
        if (!Double.isFinite(beta * beta * variance + beta * origin)) {
            throw new InputException("beta = " + beta + " is out of all proportion to the energies");
        }
    }

    Measurement lnZ() {
        // Even a smooth spectrum has ln(sinh y / y) too much in its bins.
        double bias = halfBin < 1
                ? halfBin * halfBin / 6
                : halfBin - Math.log(2 * halfBin) + Math.log1p(-Math.exp(-2 * halfBin));
        return measure(lnSum - beta * origin, k -> 1, k -> beta, bias);
    }

    Measurement energy() {
        Measurement energy = measure(
                origin + mean,
                this::deviation,
                k -> 1 - beta * deviation(k),
                dos.binWidth().orElse(0) / 2 * Math.min(1, halfBin / 3));
        // A symmetric spectrum has U = 0 at beta = 0, but for rounding.
        return Math.abs(energy.value()) + energy.error() < 1e-11 * Math.abs(origin) ? new Measurement(0, 0) : energy;
    }

    Measurement entropy() {
        double bias = halfBin < 1 ? halfBin * halfBin / 6 : Math.max(1.0 / 6, Math.log(halfBin));
        return measure(lnSum + beta * mean, k -> 1 + beta * deviation(k), k -> beta * beta * deviation(k), bias);
    }

    Measurement heatCapacity() {
        return measure(
                beta * beta * variance,
                this::heatResponse,
                k -> 2 * beta * beta * deviation(k) - beta * heatResponse(k),
                Math.min(1, halfBin * halfBin / 3));
    }

    /**
     * An untrusted count may be off by a factor of e or more, whatever its error says. The thin tail of a lower spectrum is
     * no such doubt: its states were drawn at beta = 0, so their sum is right although each level has few.
     */
    boolean restsOnUntrusted() {
        double covered = dos.coveredUpTo();
        double tail =
                average(k -> levels.get(k).energy() > covered && !levels.get(k).trusted() ? 1 : 0);
        IntPredicate sound = k ->
                levels.get(k).trusted() || (tail <= THIN_TAIL && levels.get(k).energy() > covered);
        return Stream.<IntToDoubleFunction>of(k -> 1, k -> beta * deviation(k), this::heatResponse)
                .anyMatch(response -> {
                    double doubt = average(k -> sound.test(k)
                            ? 0
                            : Math.abs(response.applyAsDouble(k))
                                    * Math.max(1, levels.get(k).error()));
                    return doubt > NEGLIGIBLE
                            && doubt
                                    > HARMLESS_SHARE
                                            * dos.errorOf(k -> levels.get(k).trusted()
                                                    ? weights[k] * response.applyAsDouble(k)
                                                    : 0);
                });
    }

    /** States that are not listed lie above the highest level, so they weigh at most as if they all were there. */
    boolean restsOnMissing(int spins) {
        double lnAll = spins * Math.log(2);
        double lnListed = dos.lnTotal();
        double slack = 1e-9 + 6 * dos.errorOf(k -> Math.exp(levels.get(k).lnCount() - lnListed));
        if (lnListed > lnAll - slack) {
            return false;
        }
        double lnMissing = lnAll + Math.log(-Math.expm1(lnListed - lnAll));
        double lnShare = lnMissing - beta * height(levels.size() - 1) - lnSum;
        return beta < 0 || lnShare > Math.log(Math.max(NEGLIGIBLE, HARMLESS_SHARE * dos.errorOf(k -> weights[k])));
    }

    /**
     * Adds up the three sources of error.
     *
     * @param response the derivative by a level's ln Omega, over its weight
     * @param slope the derivative by a level's energy, over its weight
     * @param bias what bins do to a smooth spectrum
     */
    private Measurement measure(double value, IntToDoubleFunction response, IntToDoubleFunction slope, double bias) {
        double statistical = dos.errorOf(k -> weights[k] * response.applyAsDouble(k));
        double width = dos.binWidth().orElse(0);
        // The mean energy of a bin's few states, of which s and -s may be alike, is not its centre.
        double grain = width == 0
                ? 0
                : average(k -> weights[k]
                        * Math.pow(slope.applyAsDouble(k) * width, 2)
                        / 12
                        * Math.min(1, 2 * Math.exp(-levels.get(k).lnCount())));
        return new Measurement(value, Math.sqrt(statistical * statistical + grain + bias * bias));
    }

    private double heatResponse(int k) {
        return beta * beta * (deviation(k) * deviation(k) - variance);
    }

    private double height(int k) {
        return levels.get(k).energy() - origin;
    }

    private double deviation(int k) {
        return height(k) - mean;
    }

    private double average(IntToDoubleFunction value) {
        return Arrays.stream(each(k -> weights[k] == 0 ? 0 : weights[k] * value.applyAsDouble(k)))
                .sum();
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, levels.size()).mapToDouble(value).toArray();
    }
}
