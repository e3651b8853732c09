package org.spindos.sampling.histogram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.spindos.model.Instance;
import org.spindos.model.Level;
import org.spindos.sampling.EnergyGrid;
import org.spindos.sampling.LevelHits;
import org.spindos.sampling.RunContext;

/** Counts the lowest single levels from their {@link LevelHits}, by the formula and the rule of trust of any other level. */
public final class SingleLevelCounts {
    private static final EnergyGrid UNITS = new EnergyGrid(1, Optional.empty());

    private SingleLevelCounts() {}

    /** Returns the levels by their energies in units. The ladder is that of H. */
    public static SortedMap<Long, Level> of(RunContext context, Ladder ladder) {
        Instance instance = context.instance();
        SortedMap<Long, Level> levels = new TreeMap<>();
        for (long energy : context.levelHits().energies()) {
            List<TemperatureTerm> all = terms(context.levelHits(), energy, ladder);
            CellEstimate.of(
                            energy,
                            all.stream()
                                    .filter(term -> term.ensemble.equilibrated())
                                    .toList(),
                            all,
                            Weighting.EQUAL)
                    .ifPresent(cell -> levels.put(
                            energy,
                            cell.toLevel(instance.scale().energy(energy), instance.spins())
                                    .unknownIfImpossible(instance.spins())));
        }
        return levels;
    }

    private static List<TemperatureTerm> terms(LevelHits seen, long energy, Ladder ladder) {
        // A run may stay at its last temperature for several stages, whose hits are counted together.
        SortedMap<Double, Integer> stages = new TreeMap<>();
        IntStream.range(0, ladder.ensembles().size())
                .forEach(i -> stages.put(ladder.ensembles().get(i).beta(), i));
        List<TemperatureTerm> terms = new ArrayList<>();
        stages.forEach((beta, i) -> seen.samples(beta).ifPresent(samples -> {
            double[] hits = seen.hits(energy, beta).orElseGet(() -> new double[samples.length]);
            List<BlockHistogram> blocks = IntStream.range(0, samples.length)
                    .mapToObj(b -> new BlockHistogram(
                            energy, new double[] {hits[b]}, new BlockHistogram.Sums(samples[b], 0, 0, 0, 0, 0)))
                    .toList();
            Ensemble whole = ladder.ensembles().get(i);
            terms.add(new TemperatureTerm(
                    1,
                    new Ensemble(beta, blocks, whole.support(), whole.informative()),
                    ladder.lnZ().get(i),
                    UNITS));
        }));
        return terms;
    }
}
