package org.spindos.planting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.spindos.api.Parameter;

/**
 * The squares and cubes of tile planting, as in Perera et al.'s Chook. A corner's number has one bit for each axis. The
 * all-up state minimises every tile.
 */
enum TileClass {
    /** Square Ck has k weak bonds, one of them antiferromagnetic, and k pairs of ground states. */
    C1("p1"),
    C2("p2"),
    C3("p3"),
    C4("p4"),
    /** Cubes with 2, 4 and 6 frustrated faces. The numbers are the corners of the antiferromagnetic bonds. */
    F22("p22", 0, 1, 2, 3),
    F42("p42", 0, 1, 6, 7),
    F6("p6", 0, 1, 2, 6, 5, 7);

    private final String parameter;

    @SuppressWarnings("ImmutableEnumChecker") // Never written.
    private final int[] negativeEnds;

    TileClass(String parameter, int... negativeEnds) {
        this.parameter = parameter;
        this.negativeEnds = negativeEnds;
    }

    int dimension() {
        return negativeEnds.length == 0 ? 2 : 3;
    }

    Parameter<Double> probability() {
        return Parameter.real(
                parameter, "Probability of the " + (dimension() == 2 ? "square " : "cube ") + name(), 0, 1);
    }

    /** Returns the corners of each bond of a tile. */
    static List<int[]> bonds(int dimension) {
        List<int[]> bonds = new ArrayList<>();
        for (int corner = 0; corner < 1 << dimension; corner++) {
            for (int axis = 0; axis < dimension; axis++) {
                if ((corner >> axis & 1) == 0) {
                    bonds.add(new int[] {corner, corner | 1 << axis});
                }
            }
        }
        return bonds;
    }

    /** Returns the couplings of the {@link #bonds}, in a random orientation. */
    int[] draw(UniformRandomProvider random) {
        int[] square = switch (this) {
            case C1 -> new int[] {-1, 2, 2, 2};
            case C2 -> new int[] {-1, 1, 2, 2};
            case C3 -> new int[] {-1, 1, 1, 2};
            default -> new int[] {-1, 1, 1, 1};
        };
        return dimension() == 2 ? ArraySampler.shuffle(random, square) : drawCube(random);
    }

    /** The 48 symmetries of a cube permute its axes and reflect any of them. */
    private int[] drawCube(UniformRandomProvider random) {
        int[] axes = ArraySampler.shuffle(random, new int[] {0, 1, 2});
        int reflection = random.nextInt(8);
        IntUnaryOperator turned = corner ->
                reflection ^ ((corner & 1) << axes[0] | (corner >> 1 & 1) << axes[1] | (corner >> 2) << axes[2]);
        Set<Integer> negative = new HashSet<>();
        for (int k = 0; k < negativeEnds.length; k += 2) {
            negative.add(1 << turned.applyAsInt(negativeEnds[k]) | 1 << turned.applyAsInt(negativeEnds[k + 1]));
        }
        return bonds(3).stream()
                .mapToInt(bond -> negative.contains(1 << bond[0] | 1 << bond[1]) ? -1 : 1)
                .toArray();
    }
}
