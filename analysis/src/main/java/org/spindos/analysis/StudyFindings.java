package org.spindos.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The figures of a study, as in its tables. NaN stands for a figure that does not exist.
 *
 * @param methods their labels
 * @param cells one for each instance and method that has a result
 * @param missing the runs that have neither a result nor a failure yet
 */
public record StudyFindings(
        List<String> methods, List<Cell> cells, List<Win> wins, long done, long failed, long missing) {
    public StudyFindings {
        methods = List.copyOf(methods);
        cells = List.copyOf(cells);
        wins = List.copyOf(wins);
    }

    /** Returns, for each group of instances and each method, the medians of its cells. */
    public List<Medians> medians() {
        return cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> List.of(cell.group, cell.method), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Medians(
                        members.get(0).group,
                        members.get(0).method,
                        median(members, Cell::delta),
                        median(members, Cell::r10Error),
                        median(members, Cell::spread),
                        median(members, Cell::errorRatio),
                        median(members, Cell::trustedShare),
                        median(members, Cell::rhoT),
                        median(members, Cell::seconds)))
                .toList();
    }

    private static double median(List<Cell> members, ToDoubleFunction<Cell> figure) {
        double[] sorted = members.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** One method on one group of instances: the medians, over the instances, of the figures of a {@link Cell}. */
    public record Medians(
            String group,
            String method,
            double delta,
            double r10Error,
            double spread,
            double errorRatio,
            double trustedShare,
            double rhoT,
            double seconds) {}

    /**
     * The runs of one method on one instance. Figures are means over them.
     *
     * @param group the label of the instance's table in the study
     * @param delta the paper's Delta against the reference; infinite if a run missed a level
     * @param deltaSigma its standard deviation between runs
     * @param r10Error the magnitude of the relative error of r10
     * @param spread sigma[ln Omega] / ln Omega between runs, averaged over the levels
     * @param errorRatio the runs' own errors over their scatter, at trusted levels
     * @param rhoT at the coldest temperature of population annealing
     * @param tau the relaxation time of tempering with random swaps, in sweeps
     * @param levels the scatter at each level; kept for the first few instances only
     */
    public record Cell(
            String instance,
            String group,
            String method,
            long runs,
            double lowestEnergy,
            double delta,
            double deltaSigma,
            double r10Error,
            double spread,
            double errorRatio,
            double trustedShare,
            double rhoT,
            double tau,
            double seconds,
            List<LevelSpread> levels) {
        public Cell {
            levels = List.copyOf(levels);
        }
    }

    /**
     * The scatter of one level between runs.
     *
     * @param sigma the standard deviation of ln Omega, as the runs give it
     * @param error the root mean square of their own errors
     * @param sigmaTotal with the counts scaled to their total
     * @param sigmaLowest scaled to the lowest level
     * @param sigmaPeak scaled to the fullest level
     * @param sigmaStep of the difference from the level below
     */
    public record LevelSpread(
            double energy,
            long runs,
            double lnCount,
            double sigma,
            double error,
            double trustedShare,
            double sigmaTotal,
            double sigmaLowest,
            double sigmaPeak,
            double sigmaStep) {}

    /**
     * How often a method has the smallest figure. Ties are shared, but none wins with an infinite one.
     *
     * @param measure {@code delta}, {@code r10Error} or {@code spread}
     * @param against another method, or empty for all others at once
     */
    public record Win(String measure, String group, String method, String against, double share, int instances) {}
}
