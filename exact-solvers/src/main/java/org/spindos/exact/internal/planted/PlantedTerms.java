package org.spindos.exact.internal.planted;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.exact.internal.graph.AdjacencyLists;
import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;
import org.spindos.model.Planted;
import org.spindos.model.Rational;

/** An instance's planted terms as integers, once they are known to sum to its couplings. */
final class PlantedTerms {
    /** A share this near to a whole number of units is that number, printed with few digits. */
    private static final double PRINTING_ERROR = 1e-4;

    private static final int MAX_BITS = 60;

    /** One term's share of a coupling, in ticks. */
    record Share(int first, int second, long ticks) {}

    private final List<List<Share>> terms;
    private final long ticksPerUnit;

    private PlantedTerms(List<List<Share>> terms, long ticksPerUnit) {
        this.terms = terms;
        this.ticksPerUnit = ticksPerUnit;
    }

    /**
     * Returns the terms, unless they have no common unit that fits a long.
     *
     * @throws InputException if they do not sum to the instance, or the planted energy is not the state's
     */
    static Optional<PlantedTerms> of(Instance instance, Planted planted) {
        Rational unit = instance.scale().unit();
        Map<Rational, Rational> inUnits = new HashMap<>();
        Map<List<Integer>, Rational> sums = new LinkedHashMap<>();
        double magnitude = 0;
        for (Planted.Bond bond : planted.terms().stream().flatMap(List::stream).toList()) {
            Rational share = inUnits.computeIfAbsent(bond.coupling(), coupling -> snapped(coupling.dividedBy(unit)));
            sums.merge(ends(instance, bond.first(), bond.second()), share, Rational::plus);
            magnitude += Math.abs(share.doubleValue());
        }
        requireSums(instance, sums);
        requireEnergy(instance, planted);
        BigInteger ticks = inUnits.values().stream()
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
        if (Math.max(1, magnitude) * ticks.doubleValue() >= Math.scalb(1.0, MAX_BITS)) {
            return Optional.empty();
        }
        Function<Planted.Bond, Share> toShare = bond -> new Share(
                bond.first(),
                bond.second(),
                Objects.requireNonNull(inUnits.get(bond.coupling()))
                        .times(ticks.longValue())
                        .numerator()
                        .longValueExact());
        return Optional.of(new PlantedTerms(
                planted.terms().stream()
                        .map(term -> term.stream().map(toShare).toList())
                        .toList(),
                ticks.longValue()));
    }

    static InputException untrusted(String reason) {
        return new InputException(
                "the planted solution is wrong: " + reason + "; mend it, or remove \"planted\" from the instance");
    }

    List<List<Share>> terms() {
        return terms;
    }

    /** Returns how finely the instance's unit is divided, since shares can be smaller than any coupling. */
    long ticksPerUnit() {
        return ticksPerUnit;
    }

    /** Returns the graph of the bonds in any term, cancelled or not. */
    AdjacencyLists adjacency(int spins) {
        List<Set<Integer>> neighbours =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(spins).toList();
        terms.stream().flatMap(List::stream).forEach(share -> {
            neighbours.get(share.first).add(share.second);
            neighbours.get(share.second).add(share.first);
        });
        return new AdjacencyLists(neighbours.stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new));
    }

    private static Rational snapped(Rational units) {
        long whole = Math.round(units.doubleValue());
        double error = Math.abs(units.minus(Rational.of(whole)).doubleValue());
        return whole != 0 && error < PRINTING_ERROR ? Rational.of(whole) : units;
    }

    private static List<Integer> ends(Instance instance, int a, int b) {
        if (a == b || Math.min(a, b) < 0 || Math.max(a, b) >= instance.spins()) {
            throw untrusted("a term couples the nodes " + a + " and " + b + ", which are not two of the spins");
        }
        return List.of(Math.min(a, b), Math.max(a, b));
    }

    private static void requireSums(Instance instance, Map<List<Integer>, Rational> sums) {
        if (instance.hasFields()) {
            throw untrusted("the instance has fields, and its terms have none");
        }
        Graph graph = instance.graph();
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> sums.putIfAbsent(List.of(graph.first(edge), graph.second(edge)), Rational.ZERO));
        sums.forEach((ends, sum) -> {
            OptionalInt edge = graph.edgeBetween(ends.get(0), ends.get(1));
            Rational coupling = Rational.of(edge.isPresent() ? instance.coupling(edge.getAsInt()) : 0);
            if (!sum.equals(coupling)) {
                Rational unit = instance.scale().unit();
                throw untrusted("between spins " + graph.labels().get(ends.get(0)) + " and "
                        + graph.labels().get(ends.get(1)) + " the terms sum to " + sum.times(unit)
                        + ", but the coupling is " + coupling.times(unit));
            }
        });
    }

    private static void requireEnergy(Instance instance, Planted planted) {
        double energy = instance.energy(planted.state());
        double tolerance = Math.max(PRINTING_ERROR * instance.scale().unit().doubleValue(), 1e-6 * Math.abs(energy));
        if (Math.abs(planted.energy().doubleValue() - energy) > tolerance) {
            throw untrusted("the state has the energy " + energy + ", not "
                    + planted.energy().doubleValue());
        }
    }
}
