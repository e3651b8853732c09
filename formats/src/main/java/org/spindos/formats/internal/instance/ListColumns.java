package org.spindos.formats.internal.instance;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which of a list's columns hold the two labels and the value. */
record ListColumns(int first, int second, int value) {
    private static final Pattern VALUE =
            Pattern.compile("(?i:w|weights?|val|values?|couplings?( ?j)?|coeff\\w*|bias|strength|[jqw]_?\\{?ij}?)");
    private static final Pattern LABEL = Pattern.compile(
            "(?i:(spin|node|qubit|site)[ _]?[12abij]|source|target|from|to|head|tail|u|v|i|row|col|column)|j");

    /** Returns the columns that a row names. Among three, the value is enough; among more, the labels must be named too. */
    static Optional<ListColumns> named(List<String> names) {
        int[] values = matching(
                names,
                k -> VALUE.matcher(names.get(k)).matches() || (names.get(k).equals("J") && !isLabelJ(names, k)));
        if (names.size() == 3 && values.length > 0) {
            int value = values[values.length - 1];
            return Optional.of(new ListColumns(value == 0 ? 1 : 0, value == 2 ? 1 : 2, value));
        }
        int[] labels = matching(names, k -> LABEL.matcher(names.get(k)).matches() || isLabelJ(names, k));
        return values.length == 1 && labels.length == 2
                ? Optional.of(new ListColumns(labels[0], labels[1], values[0]))
                : Optional.empty();
    }

    static boolean namesLabels(String name) {
        return LABEL.matcher(name).matches();
    }

    static boolean namesValues(String name) {
        return name.equals("J") || VALUE.matcher(name).matches();
    }

    static Optional<ListColumns> of(TableShape shape) {
        return shape.names().flatMap(names -> named(names.cells()));
    }

    /** Returns the cells that a row must have. */
    int width() {
        return 1 + Math.max(value, Math.max(first, second));
    }

    List<String> others(List<String> names) {
        return IntStream.of(matching(names, k -> k != first && k != second && k != value))
                .mapToObj(names::get)
                .toList();
    }

    /** A capital J is the second label after a capital I, or in second place where there is no small j. */
    private static boolean isLabelJ(List<String> names, int k) {
        return k > 0 && names.get(k).equals("J") && (names.get(k - 1).equals("I") || (k == 1 && !names.contains("j")));
    }

    private static int[] matching(List<String> names, IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).toArray();
    }
}
