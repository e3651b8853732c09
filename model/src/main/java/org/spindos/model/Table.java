package org.spindos.model;

import java.util.List;

/**
 * Named columns of numbers, in which a method reports its diagnostics.
 *
 * @param columns the name of each column
 * @param rows one number per column in each row; NaN where a figure does not exist
 */
public record Table(List<String> columns, List<List<Double>> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().<List<Double>>map(List::copyOf).toList();
        for (List<Double> row : rows) {
            if (row.size() != columns.size()) {
                throw new InputException("a row of " + row.size() + " numbers does not fit the columns " + columns);
            }
        }
    }

    public double[] column(String name) {
        int index = columns.indexOf(name);
        if (index < 0) {
            throw new InputException("there is no column '" + name + "' among " + columns);
        }
        return rows.stream().mapToDouble(row -> row.get(index)).toArray();
    }
}
