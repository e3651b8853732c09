package org.spindos.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The canonical order of spin labels, which makes results independent of the order of a file's rows. */
final class Labels {
    private Labels() {}

    /** Sorts whole numbers by value, followed by all other labels as text. */
    static List<String> sorted(Collection<String> labels) {
        record Key(boolean text, long value, String label) {}
        return labels.stream()
                .map(label -> isNumber(label) ? new Key(false, Long.parseLong(label), label) : new Key(true, 0, label))
                .sorted(Comparator.comparing(Key::text)
                        .thenComparingLong(Key::value)
                        .thenComparing(Key::label))
                .map(Key::label)
                .toList();
    }

    private static boolean isNumber(String label) {
        int start = label.startsWith("-") ? 1 : 0;
        int digits = label.length() - start;
        return digits >= 1 && digits <= 18 && label.chars().skip(start).allMatch(c -> c >= '0' && c <= '9');
    }
}
