package org.spindos.formats.internal.sample;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.formats.Readout;
import org.spindos.formats.internal.text.ColumnNames;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.State;

/** Collects the rows of a file of samples, so that every format follows the same rules for spins and for counts. */
public final class SampleRows {
    private static final Pattern WRAPPING = Pattern.compile("^('|0b|[\\[(])|['\\])]$");
    private static final Pattern BETWEEN_VALUES = Pattern.compile("[,\\h]++");
    private static final Pattern BITS = Pattern.compile("[01]++|[-+]++");

    final Graph graph;
    final SampleSettings settings;
    private final Source source;
    private final List<String> warnings = new ArrayList<>();
    private final List<Optional<State>> states = new ArrayList<>();
    private final List<OptionalDouble> energies = new ArrayList<>();
    private final List<BigDecimal> weights = new ArrayList<>();
    private String countName = "";
    private boolean bitStrings;
    /** What the file writes for a spin that is down, -1 or 0, once it has. */
    private String down = "";

    public SampleRows(Source source, Graph graph, SampleSettings settings) {
        this.source = source;
        this.graph = graph;
        this.settings = settings;
    }

    public List<String> warnings() {
        return warnings;
    }

    public boolean hasBitStrings() {
        return bitStrings;
    }

    public InputException error(String cause) {
        return source.error(cause);
    }

    /** Returns the samples, with any bit strings read from left to right. */
    public List<Readout> toReads() {
        if (weights.stream().allMatch(weight -> weight.signum() == 0)) {
            throw error("the file has no samples");
        }
        long[] counts = Occurrences.of(countName, weights, this);
        if (LongStream.of(counts).asDoubleStream().sum() > (double) SampleSettings.MAX_COUNT) {
            throw error("the counts add up to more than 1e15 samples");
        }
        return IntStream.range(0, counts.length)
                .mapToObj(k -> new Readout(states.get(k), energies.get(k), counts[k]))
                .toList();
    }

    void warn(String warning) {
        warnings.add(source.path() + ": " + warning);
    }

    /** Picks the counts among the columns that hold neither spins nor energies, and warns of the rest. */
    OptionalInt chooseCounts(List<CountColumn.Candidate> columns) {
        OptionalInt chosen = CountColumn.choose(columns, settings.countColumn());
        chosen.ifPresent(k -> countName = columns.get(k).name());
        List<String> unused = IntStream.range(0, columns.size())
                .filter(k -> k != chosen.orElse(-1))
                .mapToObj(k -> columns.get(k).name())
                .toList();
        if (!unused.isEmpty()) {
            warn("ignoring " + ColumnNames.listed(unused) + "; "
                    + (chosen.isPresent()
                            ? "the counts are those of " + Source.quote(countName)
                            : "each row is one sample"));
        }
        return chosen;
    }

    void add(Optional<State> state, OptionalDouble energy, BigDecimal weight) {
        if (weight.signum() < 0 || weight.doubleValue() > (double) SampleSettings.MAX_COUNT) {
            throw new InputException(Source.quote(weight.toString()) + " is not a count");
        }
        states.add(state);
        energies.add(energy);
        weights.add(weight);
    }

    /** Makes a state of each spin's value, which is a number with a decimal point, if any. */
    State state(IntFunction<String> valueOfSpin) {
        return State.fromDownSpins(graph.size(), i -> isDown(valueOfSpin.apply(i)));
    }

    /** Reads a state from one cell: {@code 0110}, {@code +--+}, or a printed list. */
    State bitString(String cell) {
        bitStrings = true;
        String bare = WRAPPING.matcher(cell).replaceAll("").strip();
        String joined = bare.replace(" ", "").replace("_", "");
        List<String> values = BITS.matcher(joined).matches()
                ? joined.chars()
                        .mapToObj(c -> c == '0' ? "0" : c == '-' ? "-1" : "1")
                        .toList()
                : BETWEEN_VALUES.splitAsStream(bare).toList();
        if (values.size() != graph.size()) {
            throw new InputException(Source.quote(cell) + " is not a string of " + graph.size() + " bits"
                    + (values.size() < graph.size() && NumberSyntax.looksNumeric(cell)
                            ? "; a spreadsheet or pandas may have taken it for a number, so save the column as text"
                            : ""));
        }
        return state(values::get);
    }

    boolean isBitString(String cell) {
        return cell.length() == graph.size() && BITS.matcher(cell).matches();
    }

    private boolean isDown(String cell) {
        String value = NumberSyntax.isPlainInteger(cell)
                ? cell
                : NumberSyntax.decimal(cell).stripTrailingZeros().toString();
        if (value.equals("1")) {
            return false;
        }
        if (!value.equals("-1") && !value.equals("0")) {
            throw new InputException("a spin is +1 or -1, and a bit 0 or 1, not " + Source.quote(cell));
        }
        if (!down.isEmpty() && !down.equals(value)) {
            throw new InputException("the samples have both 0 and -1, so they are neither spins nor bits");
        }
        down = value;
        return true;
    }
}
