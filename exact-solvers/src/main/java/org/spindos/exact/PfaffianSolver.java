package org.spindos.exact;

import java.util.List;
import java.util.OptionalInt;
import org.spindos.api.ExactSolver;
import org.spindos.api.Execution;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.RefusedException;
import org.spindos.model.Instance;

/**
 * Counts the states of a planar graph or a torus, without fields, by Pfaffians in modular arithmetic (Galluccio, Loebl
 * and Vondrak 2000).
 *
 * <p>The couplings must be moderate multiples of one unit. The drawing is found from the bare edge list, component by
 * component. For L x L spins with +-J couplings, each of about L^2 points modulo L^2 primes takes L^3 operations.
 */
public final class PfaffianSolver implements ExactSolver {
    public PfaffianSolver() {}

    @Override
    public String name() {
        return "pfaffian";
    }

    @Override
    public String description() {
        return "Planar graphs and tori without fields, with multiples of one unit as couplings";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Reach.MAX_HOURS);
    }

    @Override
    public Plan plan(Instance instance, OptionalInt levels, Parameters parameters, Execution execution) {
        Reach.requireLevels(levels);
        if (instance.hasFields()) {
            throw refusal("the instance has fields");
        }
        return ComponentPlan.of(
                instance,
                levels,
                parameters,
                execution,
                (part, means) -> planConnected(part, levels, parameters, means));
    }

    private static Plan planConnected(Instance part, OptionalInt levels, Parameters parameters, Execution execution) {
        // No drawing narrows the window to less than half, so a hopeless job need not be drawn.
        PolynomialCount.requireHope(part, Window.of(part, part.bound() / 4, part.bound() / 4), parameters, execution);
        Embedding embedding =
                Embeddings.find(part.graph()).orElseThrow(() -> refusal("no drawing of the graph on either was found"));
        SurfaceMap map = new SurfaceMap(part, embedding);
        Window window = Window.of(part, map.leastBroken(1), map.leastBroken(-1));
        PolynomialCount.requireHope(part, window, PfaffianPolynomial.leastNanos(map), parameters, execution);
        PolynomialCount count = new PolynomialCount(part, new PfaffianPolynomial(map), window, execution);
        String description =
                embedding.genus() == 0 ? "the Pfaffian of a planar graph" : "the four Pfaffians of a torus";
        Reach.require(description, count.seconds(), count.bytes(), Reach.TRY_SAMPLING, parameters, execution);
        return new ReadyPlan(
                description,
                count.seconds(),
                (long) count.bytes(),
                () -> count.run().lowest(levels.orElse(Integer.MAX_VALUE)));
    }

    private static RefusedException refusal(String reason) {
        return new RefusedException("Pfaffians count graphs without fields on the plane or the torus, but " + reason
                + "; try --method bucket, or " + Reach.TRY_SAMPLING);
    }
}
