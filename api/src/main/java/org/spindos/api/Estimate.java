package org.spindos.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.spindos.model.DensityOfStates;
import org.spindos.model.State;
import org.spindos.model.Table;

/**
 * What a sampler found.
 *
 * @param dos the estimated density of states
 * @param lowestState the state of lowest energy that it saw
 * @param flips every attempted flip
 * @param parameters the values that replay the run with the same seed and flips
 * @param diagnostics tables by name, such as one row for each temperature; see also {@link #EXPOSURE}
 * @param warnings what a user must know before relying on the figures, a sentence or two each
 * @param advisedFlips about the budget that would make the lowest levels trusted, if they are not
 * @param complete false if the run was cancelled, and this is what was known by then
 */
public record Estimate(
        DensityOfStates dos,
        State lowestState,
        long flips,
        Parameters parameters,
        Map<String, Table> diagnostics,
        List<String> warnings,
        OptionalDouble advisedFlips,
        boolean complete) {
    /**
     * The name of a table with the columns {@code beta} and {@code lnWeight}. The sum of exp(lnWeight - beta E) over its
     * rows is the number of visits that one state of energy E could expect. It tells a merge how far
     * the run was cooled, and that a level which it missed there counts as 0.
     */
    public static final String EXPOSURE = "exposure";

    /** The name of a table with the columns {@code size} and {@code count}, of the blocks of spins that the run flips. */
    public static final String BLOCKS = "blocks";

    /** A finished run without advice. */
    public Estimate(
            DensityOfStates dos,
            State lowestState,
            long flips,
            Parameters parameters,
            Map<String, Table> diagnostics,
            List<String> warnings) {
        this(dos, lowestState, flips, parameters, diagnostics, warnings, OptionalDouble.empty(), true);
    }

    public Estimate {
        diagnostics = Collections.unmodifiableMap(new TreeMap<>(diagnostics));
        warnings = List.copyOf(warnings);
    }
}
