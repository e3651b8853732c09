package org.spindos.contract;

import java.io.DataInput;
import java.io.DataOutput;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spindos.api.Execution;
import org.spindos.api.Histogram;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.api.SweepBackend;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Sweeps with strata in the plainest way, and with one flaw if asked, to show that the checks catch that flaw. */
record ToyBackend(Flaw flaw, Consumer<Step> onStep) implements SweepBackend {
    ToyBackend(Flaw flaw) {
        this(flaw, step -> {});
    }

    enum Flaw {
        NONE,
        /** Takes the middle of a rank's interval, in place of the fraction U. */
        NO_FRACTION,
        /** Gives all replicas of a stratum the same uniform number. */
        ONE_RANK,
        /** Gives all strata the same uniform numbers. */
        ONE_STRATUM
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public String description() {
        return "A back end for tests";
    }

    @Override
    public int priority() {
        return -1;
    }

    @Override
    public int capacity(Instance instance, Execution execution) {
        return 1 << 20;
    }

    @Override
    public Population populate(Instance instance, int size, long seed, Execution execution) {
        return new Replicas(instance, size, seed);
    }

    @Override
    public Population restore(Instance instance, DataInput in, long seed, Execution execution) {
        throw new UnsupportedOperationException();
    }

    private final class Replicas implements Population {
        private final Instance instance;
        private final SplittableRandom random;
        private int[][] spins;
        private long[] energies;

        Replicas(Instance instance, int size, long seed) {
            this.instance = instance;
            random = new SplittableRandom(seed);
            spins = new int[size][];
            Arrays.setAll(
                    spins,
                    r -> random.ints(instance.spins(), 0, 2)
                            .map(bit -> 1 - 2 * bit)
                            .toArray());
            energies = IntStream.range(0, size)
                    .mapToLong(r -> instance.units(state(r)))
                    .toArray();
        }

        @Override
        public int size() {
            return spins.length;
        }

        @Override
        public long[] energies() {
            return energies;
        }

        @Override
        public State state(int replica) {
            return State.fromDownSpins(instance.spins(), i -> spins[replica][i] < 0);
        }

        @Override
        public Outcome advance(Step step) {
            onStep.accept(step);
            spins = IntStream.range(0, step.size())
                    .mapToObj(r -> spins[step.parent(r)].clone())
                    .toArray(int[][]::new);
            energies = IntStream.range(0, step.size())
                    .mapToLong(r -> energies[step.parent(r)])
                    .toArray();
            long[][] counts = new long[step.groups()][step.groups() == 0 ? 0 : (int) instance.bound() + 1];
            int[] ranks = permutation();
            for (int sweep = 0; sweep < step.sweeps(); sweep++) {
                for (int site = 0; site < instance.spins(); site++) {
                    update(step, step.isHeatBath(sweep), site, ranks);
                }
                for (int group = 0, r = 0; group < counts.length; group++) {
                    for (; r < step.groupEnd(group); r++) {
                        counts[group][(int) (energies[r] + instance.bound()) / 2]++;
                    }
                }
            }
            List<Histogram> histograms = Arrays.stream(counts)
                    .map(each -> new Histogram(-instance.bound(), 2, each))
                    .toList();
            int lowest = IntStream.range(0, size())
                    .reduce((a, b) -> energies[b] < energies[a] ? b : a)
                    .orElseThrow();
            return new Outcome(histograms, List.of(), state(lowest), Double.NaN);
        }

        @Override
        public void save(DataOutput out) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void close() {}

        private void update(Step step, boolean heatBath, int site, int[] ranks) {
            int offset = 0;
            double fraction = 0;
            for (int r = 0; r < size(); r++) {
                int lane = r % step.stratum();
                if (flaw == Flaw.ONE_STRATUM && step.stratum() > 1 ? r == 0 : lane == 0) {
                    offset = random.nextInt(ranks.length);
                    fraction = flaw == Flaw.NO_FRACTION ? 0.5 : random.nextDouble();
                }
                double u =
                        (ranks[(offset + (flaw == Flaw.ONE_RANK ? 0 : lane)) % ranks.length] + fraction) / ranks.length;
                long cost = 2 * spins[r][site] * localField(spins[r], site);
                double factor = Math.exp(step.beta(r / BLOCK) * cost);
                if (u * (heatBath ? 1 + factor : factor) < 1) {
                    spins[r][site] *= -1;
                    energies[r] += cost;
                }
            }
        }

        private long localField(int[] state, int site) {
            Graph graph = instance.graph();
            long field = instance.field(site);
            for (int k = 0; k < graph.degree(site); k++) {
                field += instance.coupling(graph.incidentEdge(site, k)) * state[graph.neighbour(site, k)];
            }
            return field;
        }

        private int[] permutation() {
            int[] ranks = new int[Step.MAX_STRATUM];
            for (int place = 1; place < ranks.length; place++) {
                int other = random.nextInt(place + 1);
                ranks[place] = ranks[other];
                ranks[other] = place;
            }
            return ranks;
        }
    }
}
