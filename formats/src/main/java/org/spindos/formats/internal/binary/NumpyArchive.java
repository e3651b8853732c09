package org.spindos.formats.internal.binary;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.InputException;

/** Turns an .npz file into text: scipy's sparse matrix into a list, an unnamed array into a table, and others into a dictionary. */
final class NumpyArchive {
    private static final int MAX_SPARSE_SIZE = 10_000_000;

    private final Map<String, NumpyArray> arrays = new LinkedHashMap<>();

    private NumpyArchive(Map<String, byte[]> files) {
        files.forEach((name, bytes) ->
                arrays.put(name.replaceAll(".*/|\\.npy$", ""), NumpyArray.of(new FileContent(name, bytes))));
    }

    static CharSequence asText(Map<String, byte[]> files) {
        NumpyArchive archive = new NumpyArchive(files);
        Set<String> names = archive.arrays.keySet();
        if (names.containsAll(List.of("format", "shape", "data"))) {
            return archive.sparseMatrix();
        }
        if (names.size() == 1 && !names.contains("Q") && !names.contains("h")) {
            return archive.array(names.iterator().next()).asTable();
        }
        StringBuilder text = new StringBuilder("{");
        archive.arrays.forEach((name, array) -> {
            text.append('\'')
                    .append(name.replaceAll("\\W", "_"))
                    .append("': ")
                    .append(array.asLiteral())
                    .append(",\n");
            FileContent.requireRoom(text);
        });
        return text.append('}');
    }

    private CharSequence sparseMatrix() {
        String format = array("format").string();
        int[] shape = indices("shape");
        if (shape.length != 2 || shape[0] != shape[1] || shape[0] > MAX_SPARSE_SIZE) {
            throw new InputException("the sparse matrix must be square, with at most " + MAX_SPARSE_SIZE + " rows");
        }
        List<String> values = array("data").values();
        int[][] ends = switch (format) {
            case "coo" -> new int[][] {indices("row"), indices("col")};
            case "csr", "csc" -> new int[][] {expanded(indices("indptr"), values.size()), indices("indices")};
            default ->
                throw new InputException(
                        "this sparse matrix has the layout '" + format + "'; save matrix.tocsr() instead");
        };
        if (Stream.of(ends)
                .anyMatch(
                        end -> end.length != values.size() || Arrays.stream(end).anyMatch(i -> i >= shape[0]))) {
            throw NumpyArray.damaged();
        }
        StringBuilder text = new StringBuilder("# format: spindos-list 1\ni j J\n");
        BitSet named = new BitSet();
        for (int k = 0; k < values.size(); k++) {
            text.append(ends[0][k])
                    .append(' ')
                    .append(ends[1][k])
                    .append(' ')
                    .append(values.get(k))
                    .append('\n');
            named.set(ends[0][k]);
            named.set(ends[1][k]);
            FileContent.requireRoom(text);
        }
        IntStream.range(0, shape[0])
                .filter(i -> !named.get(i))
                .forEach(i -> text.append(i).append(' ').append(i).append(" 0\n"));
        return text;
    }

    /** Returns the row of each entry, given where each row starts. */
    private static int[] expanded(int[] starts, int entries) {
        int[] rows = new int[entries];
        if (starts.length == 0 || starts[0] != 0 || starts[starts.length - 1] != entries) {
            throw NumpyArray.damaged();
        }
        for (int row = 0; row + 1 < starts.length; row++) {
            Arrays.fill(rows, starts[row], starts[row + 1], row);
        }
        return rows;
    }

    private int[] indices(String name) {
        return array(name).values().stream()
                .mapToInt(text -> {
                    int index = Integer.parseInt(text);
                    if (index < 0) {
                        throw NumpyArray.damaged();
                    }
                    return index;
                })
                .toArray();
    }

    private NumpyArray array(String name) {
        return Optional.ofNullable(arrays.get(name))
                .orElseThrow(() -> new InputException("the array '" + name + "' is missing"));
    }
}
