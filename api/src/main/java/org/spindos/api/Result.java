package org.spindos.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.spindos.model.DensityOfStates;
import org.spindos.model.State;
import org.spindos.model.Table;

/**
 * A density of states with its provenance: what a result file holds.
 *
 * @param method the name of the sampler or solver
 * @param spins N of the instance
 * @param fingerprint the instance's {@link org.spindos.model.Instance#fingerprint()}
 * @param parameters the method's parameters, as numbers and strings
 * @param seconds the wall time of the computation
 * @param warnings what a user must know before relying on the figures
 * @param origin how the figures came about
 */
public record Result(
        String method,
        int spins,
        String fingerprint,
        Map<String, Object> parameters,
        double seconds,
        List<String> warnings,
        DensityOfStates dos,
        Origin origin) {
    public Result {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        warnings = List.copyOf(warnings);
    }

    /** Returns the same result with other warnings. */
    public Result withWarnings(List<String> replacement) {
        return new Result(method, spins, fingerprint, parameters, seconds, replacement, dos, origin);
    }

    /** What only one kind of result has. A later release may add kinds. */
    public sealed interface Origin {}

    /**
     * The record of a sampler's run.
     *
     * @param budget the flips that were asked for, if any; with the seed and the parameters they replay the run
     * @param flips every attempted flip
     * @param lowestEnergy the exact energy of the best state seen
     * @param lowestState that state, in the order of the instance's labels
     * @param diagnostics the sampler's tables, by name
     * @param advisedFlips about the budget that would make the lowest levels trusted, if they are not
     * @param complete false if the run was interrupted
     */
    public record Sampled(
            String backend,
            long seed,
            OptionalLong budget,
            long flips,
            double lowestEnergy,
            State lowestState,
            Map<String, Table> diagnostics,
            OptionalDouble advisedFlips,
            boolean complete)
            implements Origin {
        public Sampled {
            diagnostics = Collections.unmodifiableMap(new TreeMap<>(diagnostics));
        }
    }

    /**
     * The record of several runs combined.
     *
     * @param seeds those of the runs
     * @param flips the sum over the runs
     * @param lowestEnergy the exact energy of the best state that any run saw
     */
    public record Merged(List<Long> seeds, long flips, double lowestEnergy, State lowestState) implements Origin {
        public Merged {
            seeds = seeds instanceof MergedSeeds ? seeds : List.copyOf(seeds);
        }

        /** Returns the tables by which it can be merged again. */
        public Map<String, Table> diagnostics() {
            return seeds instanceof MergedSeeds carrier ? carrier.diagnostics : Map.of();
        }

        public Merged withDiagnostics(Map<String, Table> tables) {
            return new Merged(new MergedSeeds(seeds, tables), flips, lowestEnergy, lowestState);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Merged that
                    && seeds.equals(that.seeds)
                    && flips == that.flips
                    && Double.compare(lowestEnergy, that.lowestEnergy) == 0
                    && lowestState.equals(that.lowestState)
                    && diagnostics().equals(that.diagnostics());
        }

        @Override
        public int hashCode() {
            return Objects.hash(seeds, flips, lowestEnergy, lowestState);
        }
    }

    /**
     * The record of an exact count.
     *
     * @param description how the states were counted
     * @param complete whether all levels are listed, not only the lowest
     */
    public record Counted(String description, boolean complete) implements Origin {}
}
