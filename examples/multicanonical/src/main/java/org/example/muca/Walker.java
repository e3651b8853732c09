package org.example.muca;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Numerics;

/** One walk, whose weight for a state is 1 over its guess at Omega. */
final class Walker {
    private final Instance instance;
    private final long seed;
    /** The random numbers used so far, which is all the state that their stream has. */
    private long draws;

    private int[] spins;
    /** By the energy in units, counted from the lowest conceivable: the guess at ln Omega, and the visits since. */
    private double[] entropy;

    private double[] visits;
    private State best;

    Walker(Instance instance, long seed) {
        this.instance = instance;
        this.seed = seed;
        spins = new int[instance.spins()];
        Arrays.setAll(spins, i -> uniform() < 0.5 ? 1 : -1);
        entropy = new double[2 * (int) instance.bound() + 1];
        visits = new double[entropy.length];
        best = State.of(spins);
    }

    /** Attempts some flips. If it learns, it then corrects its guess by the visits. */
    void walk(int flips, boolean learns) {
        Graph graph = instance.graph();
        int at = (int) (instance.units(State.of(spins)) + instance.bound());
        long lowest = instance.units(best) + instance.bound();
        for (int flip = 0; flip < flips; flip++) {
            int i = (int) (uniform() * spins.length);
            long field = instance.field(i);
            for (int k = 0; k < graph.degree(i); k++) {
                field += instance.coupling(graph.incidentEdge(i, k)) * spins[graph.neighbour(i, k)];
            }
            int next = at + (int) (2 * field * spins[i]);
            // The heat-bath rule, since Metropolis's would flip a lone spin back and forth for ever.
            if (uniform() * (1 + Math.exp(entropy[next] - entropy[at])) < 1) {
                spins[i] = -spins[i];
                at = next;
            }
            if (at < lowest) {
                lowest = at;
                best = State.of(spins);
            }
            visits[at]++;
        }
        if (learns) {
            Arrays.setAll(entropy, e -> entropy[e] + Math.log(Math.max(1, visits[e])));
            Arrays.fill(visits, 0);
        }
    }

    /** Returns ln Omega, scaled so that the counts sum to 2^N; minus infinity where a level was not seen. */
    double[] lnCounts() {
        double[] lnCounts = new double[entropy.length];
        Arrays.setAll(lnCounts, e -> entropy[e] + Math.log(visits[e]));
        double lnSum = Arrays.stream(lnCounts).reduce(Double.NEGATIVE_INFINITY, Numerics::lnSum);
        return Arrays.stream(lnCounts)
                .map(x -> x - lnSum + spins.length * Math.log(2))
                .toArray();
    }

    State best() {
        return best;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(draws);
        CheckpointData.write(out, spins);
        CheckpointData.write(out, entropy);
        CheckpointData.write(out, visits);
        CheckpointData.write(out, best);
    }

    void read(DataInput in) throws IOException {
        draws = in.readLong();
        spins = CheckpointData.readInts(in);
        entropy = CheckpointData.readDoubles(in);
        visits = CheckpointData.readDoubles(in);
        best = CheckpointData.readState(in);
    }

    private double uniform() {
        return (Numerics.hash(seed, ++draws) >>> 11) * 0x1p-53;
    }
}
