package org.spindos.wanglandau;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.spindos.model.Graph;
import org.spindos.model.Instance;
import org.spindos.model.State;
import org.spindos.sampling.EnergyGrid;

/**
 * An instance laid out for single flips, and the cells of its energy axis, numbered from the lowest possible.
 *
 * <p>A symmetric spectrum is folded: E and -E share the cell of -|E|. That halves the cells, and unlike a wall at E = 0
 * it forbids no move.
 */
final class WalkSpace {
    final Instance instance;
    final EnergyGrid grid;
    final boolean folded;
    /** Where each spin's bonds start in the next two arrays. */
    final int[] starts;

    final int[] neighbours;
    final long[] couplings;
    /** By site, |h| and the sum of |J|. */
    final long[] totalWeights;
    /** Whether each of those fits half a lane of {@link SpinLanes}. */
    final boolean fitsLanes;

    private final boolean binned;
    private final long foldMask;
    private final long width;
    private final int shift;
    private final long origin;
    private final long firstBin;

    WalkSpace(Instance instance, EnergyGrid grid) {
        this.instance = instance;
        this.grid = grid;
        folded = instance.isMirrorSymmetric();
        foldMask = folded ? -1 : 0;
        Graph graph = instance.graph();
        starts = new int[graph.size() + 1];
        totalWeights = IntStream.range(0, graph.size())
                .mapToLong(spin -> Math.abs(instance.field(spin)))
                .toArray();
        IntStream.Builder others = IntStream.builder();
        LongStream.Builder weights = LongStream.builder();
        for (int spin = 0, bonds = 0; spin < graph.size(); starts[++spin] = bonds) {
            for (int k = 0; k < graph.degree(spin); k++) {
                long coupling = instance.coupling(graph.incidentEdge(spin, k));
                if (coupling != 0) {
                    others.add(graph.neighbour(spin, k));
                    weights.add(coupling);
                    totalWeights[spin] += Math.abs(coupling);
                    bonds++;
                }
            }
        }
        neighbours = others.build().toArray();
        couplings = weights.build().toArray();
        fitsLanes = Arrays.stream(totalWeights).allMatch(weight -> 2 * weight <= SpinLanes.LANE);

        binned = grid.binning().isPresent();
        width = grid.width();
        shift = Long.numberOfTrailingZeros(width);
        long any = instance.units(State.fromDownSpins(graph.size(), i -> false));
        origin = binned
                ? grid.centre(-instance.bound())
                : Math.floorMod(any + instance.bound(), width) - instance.bound();
        firstBin = origin / width;
    }

    int spins() {
        return instance.spins();
    }

    int cells() {
        return cell(folded ? 0 : instance.bound()) + 1;
    }

    /** Returns the cell of E = 0, or the one below, where most states lie. */
    int bulk() {
        return Math.max(0, cell(0));
    }

    /** Returns the most cells that one flip can cross. In a narrower window, some spins could never turn. */
    double largestJump() {
        return 2.0 * (double) Arrays.stream(totalWeights).max().orElse(0) / (double) width;
    }

    /** Returns the energy on the walkers' axis. */
    long fold(long units) {
        long above = (-units >> 63) & foldMask;
        return (units ^ above) - above;
    }

    int cell(long units) {
        long energy = fold(units);
        return (int)
                (binned
                        ? Long.signum(energy) * ((Math.abs(energy) + width / 2) / width) - firstBin
                        : (energy - origin) >> shift);
    }

    long centre(int cell) {
        return origin + cell * width;
    }

    double energy(int cell) {
        return instance.scale().energy(centre(cell));
    }
}
