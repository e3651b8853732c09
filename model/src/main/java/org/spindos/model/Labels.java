package org.spindos.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers labels in the order of their arrival. Small whole numbers, which most labels are, need no hashing. */
final class Labels {
    private static final int MAX_DIRECT_DIGITS = 7;
    /** A label indexes an array if that need not be much longer than the list of labels. */
    private static final int DIRECT_SLACK = 1 << 20;

    private final List<String> all = new ArrayList<>();
    /** By the label's value, its number plus 1. */
    private int[] direct = new int[0];

    private final Map<String, Integer> hashed = new HashMap<>();

    /** Returns the label's number, or -1. */
    int find(String label) {
        int value = smallValue(label);
        if (value >= 0 && value < direct.length && direct[value] > 0) {
            return direct[value] - 1;
        }
        return hashed.isEmpty() ? -1 : hashed.getOrDefault(label, -1);
    }

    /** Returns the label's number, after giving it the next if it is new. */
    int add(String label) {
        int known = find(label);
        if (known >= 0) {
            return known;
        }
        all.add(label);
        int value = smallValue(label);
        if (value < 0 || value > DIRECT_SLACK + 4L * all.size()) {
            hashed.put(label, all.size() - 1);
        } else {
            direct = value < direct.length ? direct : Arrays.copyOf(direct, Math.max(value + 1, 2 * direct.length));
            direct[value] = all.size();
        }
        return all.size() - 1;
    }

    List<String> list() {
        return Collections.unmodifiableList(all);
    }

    /**
     * Returns the same labels in their canonical order, which makes results independent of the order of a file's rows: whole
     * numbers by value, followed by all other labels as text.
     */
    Labels sorted() {
        Labels sorted = new Labels();
        if (hashed.isEmpty()) {
            Arrays.stream(direct).filter(number -> number > 0).forEach(number -> sorted.add(all.get(number - 1)));
            return sorted;
        }
        record Key(boolean text, long value, String label) {}
        all.stream()
                .map(label -> isNumber(label) ? new Key(false, Long.parseLong(label), label) : new Key(true, 0, label))
                .sorted(Comparator.comparing(Key::text)
                        .thenComparingLong(Key::value)
                        .thenComparing(Key::label))
                .forEach(key -> sorted.add(key.label()));
        return sorted;
    }

    /** Returns the value of a short number without a sign or a leading zero, or else -1. */
    private static int smallValue(String label) {
        if (label.isEmpty() || label.length() > MAX_DIRECT_DIGITS || (label.charAt(0) == '0' && label.length() > 1)) {
            return -1;
        }
        int value = 0;
        for (int i = 0; i < label.length(); i++) {
            int digit = label.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    private static boolean isNumber(String label) {
        int start = label.startsWith("-") ? 1 : 0;
        int digits = label.length() - start;
        return digits >= 1 && digits <= 18 && label.chars().skip(start).allMatch(c -> c >= '0' && c <= '9');
    }
}
