package org.example.muca;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.spindos.api.Cancellation;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** One walk. It learns its weights in the first half of its flips, and counts its visits under fixed ones in the second. */
final class Walker {
    private static final int ROUNDS = 20;

    private final Instance instance;
    private final SplittableRandom random;
    private final Cancellation cancellation;
    private final int[] spins;
    /** By the energy in units, counted from the lowest conceivable: the guess at ln Omega, and the visits. */
    private final double[] entropy;

    private final long[] visits;
    private int at;
    private State best;
    private double lnScale;

    Walker(Instance instance, SplittableRandom random, Cancellation cancellation) {
        this.instance = instance;
        this.random = random;
        this.cancellation = cancellation;
        spins = random.ints(instance.spins(), 0, 2).map(bit -> 2 * bit - 1).toArray();
        entropy = new double[2 * (int) instance.bound() + 1];
        visits = new long[entropy.length];
        best = State.of(spins);
        at = (int) (instance.units(best) + instance.bound());
    }

    void run(long flips) {
        long round = flips / 2 / ROUNDS;
        for (int k = 0; k < ROUNDS; k++) {
            walk(round);
            Arrays.setAll(entropy, e -> entropy[e] + Math.log(Math.max(1, visits[e])));
        }
        walk(flips - ROUNDS * round);
        Arrays.setAll(entropy, e -> entropy[e] + Math.log(visits[e]));
        double top = Arrays.stream(entropy).max().orElseThrow();
        double lnSum = top
                + Math.log(Arrays.stream(entropy).map(s -> Math.exp(s - top)).sum());
        lnScale = spins.length * Math.log(2) - lnSum;
    }

    /** Returns ln Omega, scaled so that the counts sum to 2^N; not finite if the level was not seen. */
    double lnCount(long units) {
        return entropy[(int) (units + instance.bound())] + lnScale;
    }

    State best() {
        return best;
    }

    private void walk(long flips) {
        Graph graph = instance.graph();
        long lowest = instance.units(best) + instance.bound();
        Arrays.fill(visits, 0);
        for (long flip = 0; flip < flips; flip++) {
            cancellation.check();
            int i = random.nextInt(spins.length);
            long field = instance.field(i);
            for (int k = 0; k < graph.degree(i); k++) {
                field += instance.coupling(graph.incidentEdge(i, k)) * spins[graph.neighbour(i, k)];
            }
            int next = at + (int) (2 * field * spins[i]);
            // The heat-bath rule, since Metropolis's would flip a lone spin back and forth for ever.
            if (random.nextDouble() * (1 + Math.exp(entropy[next] - entropy[at])) < 1) {
                spins[i] = -spins[i];
                at = next;
            }
            if (at < lowest) {
                lowest = at;
                best = State.of(spins);
            }
            visits[at]++;
        }
    }
}
