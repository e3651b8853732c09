package org.spindos.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spindos.model.Level;
import org.spindos.model.Table;

/** The table of the lowest single levels that a run with bins has seen, which tell E0, the gap and the degeneracies. */
public final class SingleLevels {
    /** Its name among a result's diagnostics. */
    public static final String TABLE = "singleLevels";

    private static final List<String> COLUMNS = List.of("energy", "lnCount", "error", "trusted");

    private SingleLevels() {}

    public static Table table(List<Level> levels) {
        return new Table(
                COLUMNS,
                levels.stream()
                        .map(level ->
                                List.of(level.energy(), level.lnCount(), level.error(), level.trusted() ? 1.0 : 0.0))
                        .toList());
    }

    /** Returns them in ascending order; none, if the diagnostics have no such table. */
    public static List<Level> of(Map<String, Table> diagnostics) {
        return Stream.ofNullable(diagnostics.get(TABLE))
                .filter(table -> table.columns().equals(COLUMNS))
                .flatMap(table -> table.rows().stream())
                .map(row -> Level.estimated(row.get(0), row.get(1), row.get(2), row.get(3) == 1))
                .toList();
    }
}
