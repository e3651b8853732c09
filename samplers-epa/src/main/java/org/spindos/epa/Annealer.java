package org.spindos.epa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spindos.api.Execution;
import org.spindos.api.Outcome;
import org.spindos.api.Population;
import org.spindos.api.Step;
import org.spindos.model.Instance;

/** The main loop of population annealing. */
final class Annealer {
    private Annealer() {}

    static Anneal run(Job job, Side side, Pace pace, long seed) {
        Instance hamiltonian =
                side == Side.LOWER ? job.instance() : job.instance().negated();
        Options options = job.options();
        Execution execution = job.execution();
        List<Stage> stages = new ArrayList<>();

        try (Population population = job.backend().populate(hamiltonian, pace.population(), seed, execution)) {
            Families families = new Families(population.size(), execution);
            Census census = Census.of(population, families, hamiltonian.levelSpacing(), execution);
            Cooling cooling = Cooling.start(census, options);
            Optional<Pace.Effort> effort = pace.next(cooling, job.flips());

            while (effort.isPresent()) {
                long key = Numerics.hash(~seed, stages.size());
                int[] parents = families.resample(
                        population.energies(),
                        census.copies(cooling.step(), effort.get().population()),
                        key);

                Step step = Step.of(
                        parents,
                        cooling.beta(),
                        options.rule(cooling.beta()),
                        effort.get().sweeps());
                Outcome outcome = population.advance(Samples.request(step, families, options.grid()));
                job.spend(step);
                job.offer(outcome.lowestState());

                census = Census.of(population, families, hamiltonian.levelSpacing(), execution);
                Cooling next = cooling.next(census, options);

                Samples samples = Samples.of(outcome, population, families, options.grid());
                stages.add(new Stage(
                        cooling.beta(),
                        step.size(),
                        step.sweeps(),
                        outcome.acceptance(),
                        families.effectiveNumber(),
                        cooling.overlap(),
                        samples.tally(cooling, next, execution)));

                effort = cooling.last() && pace.isSpent(job.flips()) ? Optional.empty() : pace.next(next, job.flips());
                if (effort.isEmpty()) {
                    return new Anneal(side, pace.population(), stages, cooling.last() || next.last());
                }
                cooling = next;
            }
        }
        throw Plan.tooSmall(job);
    }
}
