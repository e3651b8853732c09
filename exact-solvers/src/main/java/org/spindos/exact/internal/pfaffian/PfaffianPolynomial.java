package org.spindos.exact.internal.pfaffian;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spindos.api.Cancellation;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.modular.SmallPrime;
import org.spindos.exact.internal.polynomial.PartitionPolynomial;

/**
 * The partition polynomial as a sum of Pfaffians.
 *
 * <p>With y = x^|J|, a bond's weight is ((1 + y) + sgn(J) (1 - y) s s') / 2. Summing over the spins leaves the even
 * subgraphs: the polynomial is 2^(nodes - edges) times the product of all sgn(J) (1 - y) times the Pfaffian with the edge
 * weights sgn(J) (1 + y) / (1 - y).
 *
 * <p>The pivots are the edges. Their product at any stage is the Pfaffian of a subgraph, which has a pole at x = 1 and
 * so is not zero as a function. It may vanish at a point, and then leaves the factor 0 in that lane.
 */
final class PfaffianPolynomial implements PartitionPolynomial {
    private static final int POINT = 0;
    private static final int PRODUCT = 1;
    private static final int SCRATCH = 2;
    private static final int WEIGHTS = 3;

    private static final double PIVOT_NANOS = 120;
    private static final double SCALAR_COST = 1.5;
    private static final double VECTOR_COST = 2.5;

    private final SurfaceMap map;
    private final KasteleynSigns signs;
    private final Region whole;
    /** The distinct |J|, ascending, and how many edges have each. */
    private final long[] magnitudes;

    private final int[] multiplicities;
    private final int[] magnitudeOfEdge;
    /** Each variant's sign in the sum, times that of the product of all couplings. */
    private final int[] variantSigns;

    private final int frontStart;
    private final long stackStart;

    PfaffianPolynomial(SurfaceMap map) {
        this.map = map;
        signs = new KasteleynSigns(map);
        // On a thin torus it is cheaper to repeat the interior than to keep the long seam open.
        whole = (signs.isThin() ? IntStream.of(3, 1) : IntStream.of(3))
                .mapToObj(postponed -> Dissection.of(map, signs, postponed))
                .min(Comparator.comparingDouble(region -> nanos(region, 1)))
                .orElseThrow();
        long[] couplings =
                IntStream.range(0, map.edges()).mapToLong(map::coupling).toArray();
        int product = Arrays.stream(couplings).filter(coupling -> coupling < 0).count() % 2 == 0 ? 1 : -1;
        variantSigns = IntStream.range(0, signs.variants())
                .map(variant -> product * signs.signOf(variant))
                .toArray();
        magnitudes = Arrays.stream(couplings).map(Math::abs).sorted().distinct().toArray();
        multiplicities = new int[magnitudes.length];
        magnitudeOfEdge = new int[couplings.length];
        for (int edge = 0; edge < couplings.length; edge++) {
            magnitudeOfEdge[edge] = Arrays.binarySearch(magnitudes, Math.abs(couplings[edge]));
            multiplicities[magnitudeOfEdge[edge]]++;
        }
        frontStart = WEIGHTS + magnitudes.length;
        stackStart = frontStart
                + FrontalMatrix.cells(
                        whole.all().stream().mapToInt(Region::order).max().orElseThrow());
    }

    /** Returns a lower bound on {@link #nanos(int)} that needs no dissection: every edge is a pivot at least once. */
    static double leastNanos(SurfaceMap map) {
        return SCALAR_COST * PIVOT_NANOS * map.edges();
    }

    @Override
    public long cells() {
        return stackStart + whole.stackCells();
    }

    @Override
    public double nanos(int lanes) {
        return nanos(whole, lanes) + 400.0 * magnitudes.length;
    }

    @Override
    public long[] at(long[] points, SmallPrime prime, Residues residues, Cancellation cancellation) {
        weighEdges(points, residues);
        evaluate(whole, (int) stackStart, residues, cancellation);
        int halves = map.edges() - map.nodes() + (signs.variants() == 1 ? 0 : 1);
        long scale = prime.power(2, -halves);
        long[] values = new long[points.length];
        for (int lane = 0; lane < points.length; lane++) {
            long sum = 0;
            boolean vanished = false;
            for (int variant = 0; variant < signs.variants(); variant++) {
                long pfaffian = residues.get((int) stackStart + whole.offset(variant), lane);
                vanished |= pfaffian == 0;
                sum += variantSigns[variant] * pfaffian;
            }
            values[lane] = vanished ? 0 : prime.times(prime.times(sum, scale), residues.get(PRODUCT, lane));
        }
        return values;
    }

    private void weighEdges(long[] points, Residues residues) {
        for (int lane = 0; lane < points.length; lane++) {
            residues.set(POINT, lane, points[lane]);
        }
        residues.fill(PRODUCT, 1, 1);
        for (int k = 0; k < magnitudes.length; k++) {
            int weight = WEIGHTS + k;
            residues.power(weight, POINT, magnitudes[k]);
            for (int lane = 0; lane < points.length; lane++) {
                long y = magnitudes[k] == SurfaceMap.RIGID ? 0 : residues.get(weight, lane);
                residues.set(weight, lane, 1 + y);
                residues.set(SCRATCH, lane, 1 - y);
            }
            residues.invert(frontStart, SCRATCH);
            residues.multiply(weight, weight, frontStart);
            residues.power(SCRATCH, SCRATCH, multiplicities[k]);
            residues.multiply(PRODUCT, PRODUCT, SCRATCH);
        }
    }

    /** Leaves every variant of a region at the top of the stack. */
    private void evaluate(Region region, int top, Residues residues, Cancellation cancellation) {
        if (region.parts.isEmpty()) {
            residues.fill(top, (int) region.cells(), 1);
            return;
        }
        cancellation.check();
        int free = top;
        for (Region part : region.parts) {
            evaluate(part, free, residues, cancellation);
            free += part.variants() * (int) part.cells();
        }
        for (int variant = 0; variant <= region.seams; variant++) {
            if ((variant & ~region.seams) == 0) {
                assemble(region, variant, top, residues)
                        .eliminate(2 * region.closed.length, free + region.offset(variant));
            }
        }
        residues.move(top, free, region.variants() * (int) region.cells());
    }

    private FrontalMatrix assemble(Region region, int variant, int parts, Residues residues) {
        FrontalMatrix front = new FrontalMatrix(residues, frontStart, region.order());
        for (int p = 0, at = parts; p < region.parts.size(); p++) {
            Region part = region.parts.get(p);
            front.include(at + part.offset(variant), region.rows[p]);
            at += part.variants() * (int) part.cells();
        }
        for (int k = 0; k < region.closed.length; k++) {
            int edge = region.closed[k];
            int sign = signs.sign(edge, variant) * (map.coupling(edge) < 0 ? -1 : 1);
            front.addToPivot(k, WEIGHTS + magnitudeOfEdge[edge], sign);
        }
        return front;
    }

    private static double nanos(Region whole, int lanes) {
        double sum = 0;
        for (Region region : whole.all()) {
            double products = Region.products(region.closed.length, region.boundary.length);
            sum += region.variants()
                    * (0.22 * products + 1.5 * region.order() * region.order() + PIVOT_NANOS * region.closed.length);
        }
        return (lanes == 1 ? SCALAR_COST : VECTOR_COST) * sum;
    }
}
