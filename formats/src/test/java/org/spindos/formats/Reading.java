package org.spindos.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.model.Duplicates;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** Reads test files, in which ~ stands for a line end. */
public record Reading(Path folder) {
    public LoadedInstance of(String text, ReadOptions options) throws IOException {
        return InstanceFiles.read(Files.writeString(folder.resolve("in"), text.replace('~', '\n')), options);
    }

    public LoadedInstance of(String text) throws IOException {
        return of(text, ReadOptions.defaults());
    }

    /** Takes options as on the command line, without dashes: "sign=plus maximise". */
    public static ReadOptions options(String words) {
        ReadOptions options = ReadOptions.defaults();
        for (String word : words == null ? new String[0] : words.split(" ", -1)) {
            String value = word.substring(word.indexOf('=') + 1);
            String constant = value.toUpperCase(Locale.ROOT);
            options = switch (word.replaceFirst("=.*", "")) {
                case "sign" -> options.withSign(Sign.valueOf(constant));
                case "vartype" -> options.withVartype(Vartype.valueOf(constant));
                case "duplicates" -> options.withDuplicates(Duplicates.valueOf(constant));
                case "format" -> options.withFormat(value);
                case "skip-lines" -> options.withSkippedLines(Integer.parseInt(value));
                case "maximise" -> options.maximising();
                default -> throw new IllegalArgumentException(word);
            };
        }
        return options;
    }

    /** Returns the levels by enumeration, as in "-6 x2, -2 x30". */
    public static String levels(Instance instance) {
        return Arrays.stream(energies(instance))
                .boxed()
                .collect(Collectors.groupingBy(energy -> energy + 0.0, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(level ->
                        BigDecimal.valueOf(level.getKey()).stripTrailingZeros().toPlainString() + " x"
                                + level.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Asserts that there is one warning with these words, or none without any. */
    public static void assertWarns(LoadedInstance loaded, String words) {
        if (words == null) {
            assertThat(loaded.warnings()).isEmpty();
        } else {
            assertThat(loaded.warnings()).singleElement().asString().contains(words);
        }
    }

    /** Returns the energy of every state, with spin i down where bit i of the index is set. */
    public static double[] energies(Instance instance) {
        return IntStream.range(0, 1 << instance.spins())
                .mapToDouble(code -> instance.energy(State.fromDownSpins(instance.spins(), i -> (code >> i & 1) != 0)))
                .toArray();
    }
}
