package org.spindos.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.spindos.model.DensityOfStates;

/**
 * The trusted levels in groups that resolve both tails of a fitted distribution: from either end, a new group starts whenever
 * the expected number of samples so far has grown by a factor of e. There are thus few groups, however many levels.
 */
final class LevelGroups {
    /** One sample where fewer than this are expected is beyond doubt, so finer groups would add nothing. */
    private static final double LEAST_EXPECTED = 1e-6;
    /** From this mean on, a Poisson count is as good as normal. */
    private static final double NORMAL_MEAN = 1e4;

    /** The group whose count is least likely, with its deviance. */
    record Deviation(int group, double deviance) {}

    final double[] samples;
    final double[] expected;
    private final DensityOfStates dos;
    private final List<List<Integer>> members;
    /** The mean energy of each group, on a scale from 0 to 1. */
    private final double[] position;
    /** By group, the response of ln Omega to each of the independent errors that the levels share. */
    private final double[][] sharedError;

    private final double[] ownError;
    private final double[] variance;

    LevelGroups(DensityOfStates dos, long[] counts, double[] expectedByLevel) {
        this.dos = dos;
        // A level far in the tail may expect less than a double can hold.
        double[] weights =
                Arrays.stream(expectedByLevel).map(x -> Math.max(x, 1e-200)).toArray();
        members = group(weights);
        samples = new double[size()];
        expected = new double[size()];
        position = new double[size()];
        sharedError = new double[size()][dos.correlations().dimension()];
        ownError = new double[size()];
        double lowest = lowestEnergy(0);
        double range = highestEnergy(size() - 1) - lowest;
        for (int g = 0; g < size(); g++) {
            expected[g] = members.get(g).stream().mapToDouble(k -> weights[k]).sum();
            for (int k : members.get(g)) {
                double share = weights[k] / expected[g];
                samples[g] += (double) counts[k];
                position[g] += share * (dos.levels().get(k).energy() - lowest) / range;
                addError(g, k, share);
            }
        }
        removeCommonError();
        variance = IntStream.range(0, size())
                .mapToDouble(g -> ownError[g] * ownError[g]
                        + Arrays.stream(sharedError[g]).map(x -> x * x).sum())
                .toArray();
    }

    int size() {
        return members.size();
    }

    double lowestEnergy(int group) {
        return dos.levels().get(members.get(group).get(0)).energy();
    }

    double highestEnergy(int group) {
        List<Integer> levels = members.get(group);
        return dos.levels().get(levels.get(levels.size() - 1)).energy();
    }

    /** Draws counts from a density of states that differs from ours by its errors. The total varies, as it is fitted anew. */
    double[] simulate(SplittableRandom random) {
        double[] shared = new double[sharedError[0].length];
        Arrays.setAll(shared, m -> random.nextGaussian());
        double[] counts = new double[size()];
        for (int g = 0; g < size(); g++) {
            double shift = ownError[g] * random.nextGaussian();
            for (int m = 0; m < shared.length; m++) {
                shift += sharedError[g][m] * shared[m];
            }
            double mean = Math.max(Double.MIN_NORMAL, expected[g] * Math.exp(shift));
            counts[g] = mean > NORMAL_MEAN
                    ? mean + Math.sqrt(mean) * random.nextGaussian()
                    : PoissonSampler.of(random::nextLong, mean).sample();
        }
        return counts;
    }

    /** Fits the total and beta. Each deviance is divided by the factor by which the errors of Omega widen that count. */
    Deviation largestDeviation(double[] counts) {
        double total = 0;
        double moment = 0;
        for (int g = 0; g < size(); g++) {
            total += counts[g];
            moment += counts[g] * position[g];
        }
        Deviation largest = new Deviation(0, 0);
        if (counts[0] == total || counts[size() - 1] == total) {
            return largest;
        }
        double[] shares = sharesWithMean(moment / total, total);
        for (int g = 0; g < size(); g++) {
            double mean = total * shares[g];
            double surprise = counts[g] == 0 ? 0 : counts[g] * Math.log(counts[g] / mean);
            double deviance = 2 * (surprise - counts[g] + mean) / (1 + mean * variance[g]);
            largest = deviance > largest.deviance ? new Deviation(g, deviance) : largest;
        }
        return largest;
    }

    /** Tilts the expected shares to this mean position, by Newton's method within a bracket: it runs for every simulation. */
    private double[] sharesWithMean(double target, double total) {
        double[] shares = new double[size()];
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double tilt = 0;
        for (int round = 0; round < 200; round++) {
            double sum = 0;
            double top = Math.max(tilt * (position[0] - target), tilt * (position[size() - 1] - target));
            for (int g = 0; g < size(); g++) {
                shares[g] = expected[g] * Math.exp(tilt * (position[g] - target) - top);
                sum += shares[g];
            }
            double miss = 0;
            double square = 0;
            for (int g = 0; g < size(); g++) {
                shares[g] /= sum;
                miss += shares[g] * (position[g] - target);
                square += shares[g] * (position[g] - target) * (position[g] - target);
            }
            double spread = Math.max(Double.MIN_NORMAL, square - miss * miss);
            if (total * miss * miss < 1e-10 * spread) {
                break;
            }
            low = miss < 0 ? tilt : low;
            high = miss < 0 ? high : tilt;
            double limit = 16 + Math.abs(tilt);
            double next = tilt - Math.max(-limit, Math.min(limit, miss / spread));
            tilt = next >= low && next <= high ? next : (low + high) / 2;
        }
        return shares;
    }

    private List<List<Integer>> group(double[] weights) {
        int[] trusted = IntStream.range(0, weights.length)
                .filter(k -> dos.levels().get(k).trusted())
                .toArray();
        double[] fromTop = new double[trusted.length + 1];
        for (int i = trusted.length - 1; i >= 0; i--) {
            fromTop[i] = fromTop[i + 1] + weights[trusted[i]];
        }
        List<List<Integer>> groups = new ArrayList<>();
        double half = fromTop[0] / 2;
        double fromBottom = 0;
        List<Integer> previous = List.of();
        for (int i = 0; i < trusted.length; i++) {
            fromBottom += weights[trusted[i]];
            int side = fromBottom < half ? -1 : fromTop[i] < half ? 1 : 0;
            double tail = Math.max(LEAST_EXPECTED, side < 0 ? fromBottom : fromTop[i]);
            List<Integer> key = List.of(side, (int) Math.floor(Math.log(tail)));
            if (!key.equals(previous)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(trusted[i]);
            previous = key;
        }
        return groups;
    }

    private void addError(int group, int level, double share) {
        double error = share * dos.levels().get(level).error();
        double[] direction = dos.correlations().direction(level, error);
        if (Arrays.stream(direction).allMatch(x -> x == 0)) {
            ownError[group] = Math.hypot(ownError[group], error);
        }
        for (int m = 0; m < sharedError[group].length; m++) {
            sharedError[group][m] += direction[m];
        }
    }

    /** An error that all levels have alike does not change the distribution. */
    private void removeCommonError() {
        double total = Arrays.stream(expected).sum();
        for (int m = 0; m < sharedError[0].length; m++) {
            double common = 0;
            for (int g = 0; g < size(); g++) {
                common += expected[g] / total * sharedError[g][m];
            }
            for (double[] errors : sharedError) {
                errors[m] -= common;
            }
        }
    }
}
