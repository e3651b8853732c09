package org.spindos.model.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Numbers labels in the order of their arrival. Small whole numbers, which most labels are, need no hashing and no text. */
public final class Labels {
    private static final int MAX_DIRECT_DIGITS = 7;

    /** A label indexes an array if that need not be much longer than the list of labels. */
    private static final int DIRECT_SLACK = 1 << 20;

    /** By number: a direct label's value, or the complement of an index into {@link #texts}. */
    private int[] values = new int[16];

    private int size;

    /** By the label's value, its number plus 1. */
    private int[] direct = new int[0];

    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> hashed = new HashMap<>();

    /** Returns the label's number, or -1. */
    public int find(String label) {
        return find(label, smallValue(label));
    }

    /** Returns the label's number, after giving it the next if it is new. */
    public int add(String label) {
        int value = smallValue(label);
        int known = find(label, value);
        if (known >= 0) {
            return known;
        }
        if (value >= 0 && value <= DIRECT_SLACK + 4L * size) {
            return addDirect(value);
        }
        hashed.put(label, size);
        texts.add(label);
        return append(~(texts.size() - 1));
    }

    public int size() {
        return size;
    }

    /** Returns a view of the labels so far and to come. */
    public List<String> list() {
        return new View();
    }

    /**
     * Returns the same labels in their canonical order, which makes results independent of the order of a file's rows: whole
     * numbers by value, followed by all other labels as text.
     */
    public Labels sorted() {
        Labels sorted = new Labels();
        if (texts.isEmpty()) {
            sorted.direct = new int[direct.length];
            for (int value = 0; value < direct.length; value++) {
                if (direct[value] > 0) {
                    sorted.addDirect(value);
                }
            }
            return sorted;
        }
        record Key(boolean text, long value, String label) {}
        list().stream()
                .map(label -> isNumber(label) ? new Key(false, Long.parseLong(label), label) : new Key(true, 0, label))
                .sorted(Comparator.comparing(Key::text)
                        .thenComparingLong(Key::value)
                        .thenComparing(Key::label))
                .forEach(key -> sorted.add(key.label()));
        return sorted;
    }

    /** Returns the number that each label has among the same ones in another order. */
    public int[] numbersIn(Labels reordered) {
        int[] numbers = new int[size];
        for (int k = 0; k < size; k++) {
            int number = reordered.findDirect(values[k]);
            numbers[k] = number >= 0 ? number : reordered.find(label(k));
        }
        return numbers;
    }

    private int find(String label, int value) {
        int number = findDirect(value);
        return number >= 0 || texts.isEmpty() ? number : hashed.getOrDefault(label, -1);
    }

    private int findDirect(int value) {
        return value >= 0 && value < direct.length ? direct[value] - 1 : -1;
    }

    private int addDirect(int value) {
        direct = value < direct.length ? direct : Arrays.copyOf(direct, Math.max(value + 1, 2 * direct.length));
        direct[value] = size + 1;
        return append(value);
    }

    private int append(int value) {
        values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
        values[size] = value;
        return size++;
    }

    private String label(int number) {
        return values[number] < 0 ? texts.get(~values[number]) : Integer.toString(values[number]);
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

    private final class View extends AbstractList<String> implements RandomAccess {
        @Override
        public String get(int number) {
            return label(Objects.checkIndex(number, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
