package org.spindos.epa.internal.anneal;

import java.util.function.IntFunction;
import org.spindos.api.Execution;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sampling.Numerics;

/**
 * How much more alike relatives are than strangers, by their link overlap. Both figures are correlations, which are 0
 * for replicas that have forgotten their common ancestor and 1 for copies. A field counts as a bond.
 *
 * @param mean that over all bonds, plus its noise
 * @param strongest that of the bond which remembers best, less what chance explains. It shows a small frozen region
 */
record Resemblance(double mean, double strongest) {
    private static final int WORDS = 2;

    /** In standard deviations. Chance takes one bond in ten million further. */
    private static final double CHANCE = 5.2;

    /** A bond on which fewer strangers differ says too little on its own. */
    private static final double MIN_DIFFERENCES = 8;

    /** Compares some of these replicas, evenly spread, each with the one before it. */
    static Resemblance of(Instance instance, IntFunction<State> stateOf, int[] replicas, Execution execution) {
        int pairs = Math.min(replicas.length, WORDS * Long.SIZE);
        State[][] states = new State[2 * WORDS][Long.SIZE];
        for (int pair = 0; pair < pairs; pair++) {
            int replica = replicas[(int) ((long) pair * replicas.length / pairs)];
            states[pair / Long.SIZE][pair % Long.SIZE] = stateOf.apply(replica - 1);
            states[WORDS + pair / Long.SIZE][pair % Long.SIZE] = stateOf.apply(replica);
        }
        long[][] words = new long[states.length][];
        execution.forEach(
                words.length,
                (worker, w) -> words[w] = sideBySide(states[w], pairs - w % WORDS * Long.SIZE, instance.spins()));
        return compare(instance, words, pairs);
    }

    /** Returns a word for each spin with a bit for each state, and a last one of zeros, to which fields are bonds. */
    private static long[] sideBySide(State[] states, int count, int spins) {
        long[] words = new long[(spins / Long.SIZE + 1) * Long.SIZE];
        for (int lane = 0; lane < Math.min(count, Long.SIZE); lane++) {
            long[] state = states[lane].toWords();
            for (int block = 0; block < state.length; block++) {
                words[block * Long.SIZE + lane] = state[block];
            }
        }
        Numerics.transposeSquares(words);
        return words;
    }

    private static Resemblance compare(Instance instance, long[][] words, int pairs) {
        Graph graph = instance.graph();
        double excess = 0;
        double expected = 0;
        double variance = 0;
        double strongest = 0;
        for (int bond = 0; bond < graph.edgeCount() + graph.size(); bond++) {
            boolean isField = bond >= graph.edgeCount();
            int i = isField ? bond - graph.edgeCount() : graph.first(bond);
            int j = isField ? graph.size() : graph.second(bond);
            if ((isField ? instance.field(i) : instance.coupling(bond)) == 0) {
                continue;
            }
            int opposed = 0;
            int differing = 0;
            for (int w = 0; w < WORDS; w++) {
                long one = words[w][i] ^ words[w][j];
                long other = words[WORDS + w][i] ^ words[WORDS + w][j];
                opposed += Long.bitCount(one) + Long.bitCount(other);
                differing += Long.bitCount(one ^ other);
            }
            double amongStrangers = opposed * (2.0 * pairs - opposed) / (2.0 * pairs - 1);
            excess += amongStrangers - differing;
            expected += amongStrangers;
            variance += amongStrangers * amongStrangers / pairs;
            if (amongStrangers >= MIN_DIFFERENCES) {
                // Where one sign is rare, coincidences are Poissonian, and have a longer tail.
                double chance = CHANCE / Math.sqrt(pairs) + CHANCE / amongStrangers;
                strongest = Math.max(strongest, 1 - differing / amongStrangers - chance);
            }
        }
        // A population without any variety cannot show that it forgets.
        return new Resemblance(expected > 0 ? (excess + Math.sqrt(variance)) / expected : 1, strongest);
    }
}
