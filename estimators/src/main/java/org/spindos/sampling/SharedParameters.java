package org.spindos.sampling;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.api.Parameter;
import org.spindos.model.Spectrum;

/** Parameters that mean the same in every sampler. A sampler declares those that it honours. */
public final class SharedParameters {
    /** The width of the bins, in the instance's own energies; see {@link RunContext#grid}. */
    public static final Parameter<Double> BIN_WIDTH = Parameter.real(
            "bin-width", "Width of the energy bins; auto lists single levels unless they are too many", 0, 1e300);

    /** Whether to sample the highest levels too; see {@link RunContext#spectrum}. */
    public static final Parameter<Spectrum> SPECTRUM = Parameter.choice(
                    "spectrum",
                    "lower samples only from beta = 0 downwards, and leaves out the highest levels",
                    Spectrum.class)
            .withDefault(Spectrum.WHOLE);

    /** What replays a run that a clock steered; see {@link RunContext#phases}. */
    public static final Parameter<String> SCHEDULE = Parameter.text(
            "schedule",
            "The length of an epoch and the ends of the phases, as a result records them for replay",
            "whole numbers such as 100,4,10,16",
            Pattern.compile("[1-9][0-9]{0,8}(,[0-9]{1,18}){1,99}").asMatchPredicate());

    /** Whether strongly tied groups of spins are flipped as one; see {@link RunContext#advance}. */
    public static final Parameter<BlockFlips> BLOCK_FLIPS = Parameter.choice(
                    "block-flips",
                    "auto also flips strongly tied groups of spins as one, such as the chains of an embedding",
                    BlockFlips.class)
            .withDefault(BlockFlips.AUTO);

    /** The values of {@link #BLOCK_FLIPS}. */
    public enum BlockFlips {
        /** Finds the groups, and flips each at the temperatures where single flips would freeze it. */
        AUTO,
        /** Single flips alone. */
        OFF
    }

    private SharedParameters() {}

    /** Returns a sampler's own parameters, followed by those of the bins, the spectrum and the {@link Normalisation}. */
    public static List<Parameter<?>> after(Parameter<?>... own) {
        return Stream.of(List.of(own), List.<Parameter<?>>of(BIN_WIDTH, SPECTRUM), Normalisation.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }
}
