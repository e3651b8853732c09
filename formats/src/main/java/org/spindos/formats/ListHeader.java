package org.spindos.formats;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.spindos.model.InstanceBuilder;

/**
 * The first row {@code N M} of a plain list.
 *
 * @param spins N
 * @param rows M, which may or may not count the fields
 */
record ListHeader(long spins, long rows, int line) {
    private static final int MAX_UNLISTED_SPINS = 1_000_000;

    static Optional<ListHeader> of(List<String> cells, int line) {
        boolean counts = cells.size() == 2
                && cells.stream().allMatch(cell -> Numbers.isPlainInteger(cell) && !cell.startsWith("-"));
        return counts
                ? Optional.of(new ListHeader(Long.parseLong(cells.get(0)), Long.parseLong(cells.get(1)), line))
                : Optional.empty();
    }

    void checkRows(Source source, int terms, int couplings) {
        if (rows != terms && rows != couplings) {
            throw source.error(
                    line,
                    "the header announces " + rows + " rows, but the file has " + terms
                            + "; if nothing is missing, correct or remove the header");
        }
        if (spins == 0) {
            throw source.error(line, "the header declares no spins");
        }
    }

    /** Declares the spins that no row names. */
    void addUnlistedSpins(Source source, Set<String> listed, InstanceBuilder builder, List<String> warnings) {
        long unlisted = spins - listed.size();
        if (unlisted == 0) {
            return;
        }
        for (String label : listed) {
            if (!Numbers.isPlainInteger(label) || Long.parseLong(label) < 1 || Long.parseLong(label) > spins) {
                throw source.error(
                        line,
                        "the header declares spins 1 to " + spins + ", but the rows name "
                                + listed.size() + " spins, among them " + Source.quote(label)
                                + "; remove the header to take just those, and give any isolated spin as 'i i 0'");
            }
        }
        if (unlisted > MAX_UNLISTED_SPINS) {
            throw source.error(
                    line,
                    "the header declares " + unlisted + " spins that are in no row; the limit is "
                            + MAX_UNLISTED_SPINS);
        }
        LongStream.rangeClosed(1, spins).forEach(label -> builder.spin(Long.toString(label)));
        warnings.add(source.place(line) + ": " + unlisted + " of the " + spins + " spins in the header "
                + (unlisted == 1 ? "is" : "are") + " in no row, and each such spin doubles every count; remove the"
                + " header if it gives the size of a chip, as in Qubist files");
    }
}
