package org.spindos.runtime.internal.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.spindos.analysis.StudyFindings;

/** Counts the instances on which each method does best. */
final class Wins {
    private static final Map<String, ToDoubleFunction<StudyFindings.Cell>> MEASURES = new TreeMap<>(Map.of(
            "delta",
            StudyFindings.Cell::delta,
            "r10Error",
            StudyFindings.Cell::r10Error,
            "spread",
            StudyFindings.Cell::spread));

    private Wins() {}

    static List<StudyFindings.Win> of(List<StudyFindings.Cell> cells) {
        List<StudyFindings.Win> wins = new ArrayList<>();
        cells.stream()
                .collect(Collectors.groupingBy(StudyFindings.Cell::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> MEASURES.forEach((measure, figure) -> {
                    List<StudyFindings.Cell> measured = members.stream()
                            .filter(cell -> !Double.isNaN(figure.applyAsDouble(cell)))
                            .toList();
                    List<String> methods = measured.stream()
                            .map(StudyFindings.Cell::method)
                            .distinct()
                            .toList();
                    Collection<Map<String, Double>> instances = measured.stream()
                            .collect(Collectors.groupingBy(
                                    StudyFindings.Cell::instance,
                                    Collectors.toMap(StudyFindings.Cell::method, figure::applyAsDouble)))
                            .values();
                    for (String method : methods.size() < 2 ? List.<String>of() : methods) {
                        wins.add(win(measure, group, method, "", methods, instances));
                        methods.stream()
                                .filter(other -> methods.size() > 2 && !other.equals(method))
                                .forEach(other -> wins.add(
                                        win(measure, group, method, other, List.of(method, other), instances)));
                    }
                }));
        return wins.stream().filter(win -> win.instances() > 0).toList();
    }

    /** Only instances on which all rivals have a figure count. */
    private static StudyFindings.Win win(
            String measure,
            String group,
            String method,
            String against,
            List<String> rivals,
            Collection<Map<String, Double>> instances) {
        DoubleSummaryStatistics points = instances.stream()
                .filter(figures -> figures.keySet().containsAll(rivals))
                .mapToDouble(figures -> {
                    List<Double> all = rivals.stream().map(figures::get).toList();
                    Double best = Collections.min(all);
                    return best.isInfinite()
                            ? 0
                            : best.equals(figures.get(method)) ? 1.0 / Collections.frequency(all, best) : 0;
                })
                .summaryStatistics();
        return new StudyFindings.Win(measure, group, method, against, points.getAverage(), (int) points.getCount());
    }
}
