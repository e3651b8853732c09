package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spindos.formats.internal.text.NumberSyntax;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Rational;

/** Writes an instance in one format. It renumbers spins whose labels do not fit, and refuses to change an energy. */
public final class InstanceWriter {
    private static final int MAX_DENSE = 10_000;
    private static final Pattern SAFE_WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:/()\\[\\]+-]*");

    private final List<String> warnings = new ArrayList<>();
    private final Instance instance;
    private final InstanceFormat format;
    private final List<String> labels;

    public InstanceWriter(Instance instance, InstanceFormat format) {
        this.instance = instance;
        this.format = format;
        if (!format.isWritable()) {
            throw new InputException("the format " + format + " is read, but not written; write list, qubo or dimod");
        }
        refuseWhatChangesEnergies();
        labels = labels();
        if (instance.planted().isPresent() && format != InstanceFormat.JSON) {
            warnings.add("the format " + format
                    + " holds neither the planted state nor its terms; write .json to keep them");
        }
        if (instance.notation().isOverBits() && format != InstanceFormat.QUBO) {
            warnings.add(
                    "the bits x are written as spins s = 2x - 1, with the same energies; write .qubo to keep bits");
        }
    }

    /** Returns what the format could not keep, though every energy is kept. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void writeTo(Writer out) throws IOException {
        switch (format) {
            case JSON -> InstanceJsonWriter.write(instance, out);
            case DIMOD -> ForeignJsonWriter.writeDimod(instance, false, out);
            case BQPJSON -> ForeignJsonWriter.writeBqpJson(instance, labels, out);
            default -> new InstanceTextWriter(instance, labels, out).write(format);
        }
    }

    private void refuseWhatChangesEnergies() {
        Rational offset = instance.scale().offset();
        boolean holdsOffset = switch (format) {
            case MAXCUT, MATRIX_MARKET, MATRIX, QUBIST, COO -> false;
            default -> true;
        };
        if (offset.signum() != 0 && !holdsOffset) {
            throw new InputException("the format " + format + " cannot hold the offset, " + NumberSyntax.rounded(offset)
                    + "; write list, json, qubo, dimod or bqpjson, or pass --drop-offset to convert");
        }
        if (format == InstanceFormat.MAXCUT && instance.hasFields()) {
            throw new InputException("the format maxcut cannot hold fields; any other can");
        }
        if (format == InstanceFormat.MATRIX && instance.spins() > MAX_DENSE) {
            throw new InputException("a dense matrix cannot hold more than " + MAX_DENSE + " spins; write mtx");
        }
    }

    private List<String> labels() {
        List<String> own = instance.graph().labels();
        int base = format == InstanceFormat.MAXCUT || format == InstanceFormat.MATRIX_MARKET ? 1 : 0;
        // No label that is kept can start a spreadsheet's formula.
        Predicate<String> fits = switch (format) {
            case JSON, DIMOD -> label -> true;
            case LIST, CSV, TSV ->
                label -> NumberSyntax.isPlainInteger(label)
                        || (SAFE_WORD.matcher(label).matches() && TextTable.isWord(label));
            case MAXCUT, MATRIX_MARKET, MATRIX -> label -> ListReader.isWithin(label, base, own.size() - 1L + base);
            default -> label -> ListReader.isWithin(label, 0, Integer.MAX_VALUE);
        };
        Optional<String> misfit = own.stream().filter(fits.negate()).findFirst();
        if (misfit.isEmpty()) {
            return own;
        }
        warnings.add("the format " + format + " cannot hold the label " + Source.quote(misfit.get())
                + ", so the spins are numbered from " + base + " in the order of their labels");
        return IntStream.range(base, own.size() + base)
                .mapToObj(Integer::toString)
                .toList();
    }
}
