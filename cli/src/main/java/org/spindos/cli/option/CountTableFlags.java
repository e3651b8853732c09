package org.spindos.cli.option;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindos.formats.CountTableOptions;
import org.spindos.model.InputException;
import picocli.CommandLine.Option;

/** What settles a table of counts that could be read in more than one way. */
public final class CountTableFlags {
    private static final String LOWEST = "lowest=";

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The columns of a table of counts: E or E/N; count, ln or log10; error, histogram, or - for any other. Default: its heading.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--normalise",
            paramLabel = "total|lowest=G|none",
            description = "Rescale a table to 2^N states in all, to G ground states, or not at all.")
    @Nullable
    String normalisation;

    @Option(
            names = "--zeros",
            paramLabel = "empty|occupied",
            description = "Whether a logarithm of 0 marks an energy that was never visited, or a level.")
    @Nullable
    String zeros;

    public CountTableOptions options() {
        CountTableOptions options = CountTableOptions.defaults().withColumns(columns);
        if (zeros != null) {
            if (!zeros.matches("empty|occupied")) {
                throw new InputException("--zeros is empty or occupied, not '" + zeros + "'");
            }
            options = options.withZerosAsEmpty(zeros.equals("empty"));
        }
        if (normalisation == null) {
            return options;
        }
        if (normalisation.matches(LOWEST + "[0-9]+")) {
            return options.normalisedToLowest(new BigInteger(normalisation.substring(LOWEST.length())));
        }
        return switch (normalisation) {
            case "total" -> options.normalisedToTotal();
            case "none" -> options.normalisedAsGiven();
            default ->
                throw new InputException(
                        "--normalise is total, none, or lowest=G with a whole number G, not '" + normalisation + "'");
        };
    }
}
