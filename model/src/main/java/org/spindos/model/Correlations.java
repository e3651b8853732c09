package org.spindos.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The correlations between the errors of levels; immutable.
 *
 * <p>Each level has a direction, and the correlation of two levels is the cosine between theirs. The deviations of
 * jackknife estimates from their mean are such directions. A level whose direction is 0 is independent of all others.
 */
public final class Correlations {
    /** Directions are rounded to whole numbers of this length. That resolves correlations to 1e-7, and keeps files short. */
    private static final double LENGTH = 10_000;

    private static final Correlations NONE = new Correlations(new int[0][]);

    private final int[][] directions;

    private Correlations(int[][] directions) {
        this.directions = directions;
    }

    /** Makes all levels independent. */
    public static Correlations none() {
        return NONE;
    }

    /** Takes a direction for each level, all of one dimension and each of any length. */
    public static Correlations of(List<double[]> directions) {
        return ofRounded(directions.stream().map(Correlations::rounded).toList());
    }

    /** Takes back what {@link #rounded(int)} gave. */
    public static Correlations ofRounded(List<int[]> directions) {
        if (directions.stream().anyMatch(direction -> direction.length != directions.get(0).length)) {
            throw new InputException("the directions of the correlations differ in dimension");
        }
        return new Correlations(directions.stream().map(int[]::clone).toArray(int[][]::new));
    }

    /** Returns the dimension of the directions; 0 for {@link #none()}. */
    public int dimension() {
        return directions.length == 0 ? 0 : directions[0].length;
    }

    /** Returns a level's direction as it is stored. */
    public int[] rounded(int level) {
        return directions.length == 0 ? new int[0] : directions[level].clone();
    }

    /** Returns a level's direction with a given length, or zeros if it is independent. */
    public double[] direction(int level, double length) {
        double[] direction = Arrays.stream(rounded(level)).asDoubleStream().toArray();
        return scaled(direction, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Correlations that && Arrays.deepEquals(directions, that.directions);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(directions);
    }

    @Override
    public String toString() {
        return "Correlations[" + directions.length + " x " + dimension() + "]";
    }

    void requireLevels(int levels) {
        if (directions.length != 0 && directions.length != levels) {
            throw new InputException("there are " + levels + " levels, but correlations for " + directions.length);
        }
    }

    static double squaredLength(double[] vector) {
        double sum = 0;
        for (double component : vector) {
            sum += component * component;
        }
        return sum;
    }

    private static int[] rounded(double[] direction) {
        return Arrays.stream(scaled(direction, LENGTH))
                .mapToInt(x -> (int) Math.rint(x))
                .toArray();
    }

    private static double[] scaled(double[] vector, double length) {
        double own = Math.sqrt(squaredLength(vector));
        return Arrays.stream(vector).map(x -> own == 0 ? 0 : x * length / own).toArray();
    }
}
