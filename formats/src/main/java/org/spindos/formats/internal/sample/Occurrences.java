package org.spindos.formats.internal.sample;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.spindos.formats.internal.text.PrintedPrecision;
import org.spindos.formats.internal.text.Source;

/** Turns a column of counts or of probabilities into counts. */
final class Occurrences {
    /** Probabilities may have been added up in single precision. */
    private static final double SUM_ERROR = 1e-6;
    /** However coarsely they are printed, probabilities must add up to 1 within this. */
    private static final double MAX_SUM_ERROR = 0.05;

    private Occurrences() {}

    static long[] of(String column, List<BigDecimal> values, SampleRows rows) {
        OptionalLong reads = rows.settings.reads();
        boolean whole =
                values.stream().allMatch(value -> value.stripTrailingZeros().scale() <= 0);
        double sum = values.stream().mapToDouble(BigDecimal::doubleValue).sum();
        if (whole && !(CountColumn.namesProbabilities(column) && (sum == 1 || sum == 100))) {
            if (reads.isPresent() && (double) reads.getAsLong() != sum) {
                throw rows.error("the file has " + (long) sum + " samples, but --reads is " + reads.getAsLong());
            }
            return values.stream().mapToLong(BigDecimal::longValue).toArray();
        }
        PrintedPrecision printed = PrintedPrecision.of(values);
        double slack = values.stream()
                .mapToDouble(value -> printed.tolerance(value.doubleValue()))
                .sum();
        double total = sum > 10 ? 100 : 1;
        if (Math.abs(sum - total) > Math.min(MAX_SUM_ERROR * total, slack + SUM_ERROR * total)) {
            throw rows.error(
                    "the values of " + Source.quote(column) + " are not whole counts, and as probabilities they"
                            + " add up to " + (float) sum + ", not to 1 or 100%; give every sample with its count");
        }
        if (reads.isEmpty()) {
            throw rows.error(Source.quote(column) + " holds probabilities, but errors and tests need the number of"
                    + " samples; pass --reads N");
        }
        double scale = (double) reads.getAsLong() / sum;
        double[] shares = values.stream()
                .mapToDouble(value -> value.doubleValue() * scale)
                .toArray();
        long[] counts = apportion(shares, reads.getAsLong());
        double step = Math.pow(10, -printed.decimals()) * scale;
        boolean recovered = step <= 1 + SUM_ERROR
                && IntStream.range(0, counts.length)
                        .allMatch(k -> Math.abs((double) counts[k] - shares[k])
                                <= scale * printed.tolerance(values.get(k).doubleValue())
                                        + shares[k] * (Math.abs(sum / total - 1) + SUM_ERROR));
        if (!recovered) {
            rows.warn("the probabilities do not fix whole counts of " + reads.getAsLong() + " reads, so the counts are"
                    + " rounded; the tests hold only for true counts");
        }
        return counts;
    }

    /** Rounds down, and gives what is left to the largest remainders. */
    private static long[] apportion(double[] shares, long total) {
        long[] counts = Arrays.stream(shares).mapToLong(share -> (long) share).toArray();
        int[] raised = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> (double) counts[k] - shares[k]))
                .limit(Math.max(0, total - Arrays.stream(counts).sum()))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int k : raised) {
            counts[k]++;
        }
        return counts;
    }
}
