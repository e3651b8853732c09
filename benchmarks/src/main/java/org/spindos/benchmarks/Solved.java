package org.spindos.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.spindos.api.Result;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.model.Comparison;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Instance;
import org.spindos.model.InstanceBuilder;
import org.spindos.model.Lattices;
import org.spindos.model.Level;

/** An instance with its exact counts: all of them, or those of the lowest levels. */
record Solved(String name, Instance instance, DensityOfStates exact) {
    static Solved generated(String kind, String graph, Map<String, ?> parameters, long seed) {
        Instance instance = Workloads.generate(kind, Lattices.parse(graph), parameters, seed);
        return new Solved(
                kind + " " + graph + (parameters.isEmpty() ? "" : " " + new TreeMap<>(parameters)),
                instance,
                Workloads.exact(instance));
    }

    /**
     * A complete ferromagnet in the field -h, with a pendant spin on each site, whose bond is k and whose field is p. One
     * orientation has the lower energy, the other the entropy. The counts are sums of binomials.
     */
    static Solved valleys(int n, int h, int k, int p) {
        InstanceBuilder builder = Instance.builder();
        Map<Long, BigInteger> counts = new TreeMap<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                builder.coupling(i, j, 1);
            }
            builder.coupling(i, n + i, k).field(i, -h).field(n + i, p);
        }
        for (int up = 0; up <= n; up++) {
            long m = 2L * up - n;
            for (int a = 0; a <= up; a++) {
                for (int b = 0; b <= n - up; b++) {
                    long energy = -(m * m - n) / 2 + h * m - (p + k) * (2L * a - up) - (p - k) * (2L * b - n + up);
                    counts.merge(
                            energy,
                            binomial(n, up).multiply(binomial(up, a)).multiply(binomial(n - up, b)),
                            BigInteger::add);
                }
            }
        }
        return new Solved("two valleys, " + 2 * n + " spins, " + List.of(h, k, p), builder.build(), dos(counts));
    }

    /** A complete +-1 model whose spins are chains, with one link for each coupling. */
    static Solved chains(int logical, int length, double strength, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder();
        for (int i = 0; i < logical; i++) {
            for (int link = 1; link < length; link++) {
                builder.coupling((long) i * length + link - 1, (long) i * length + link, strength);
            }
            for (int j = 0; j < i; j++) {
                builder.coupling(
                        (long) i * length + j * length / logical,
                        (long) j * length + i * length / logical,
                        random.nextBoolean() ? 1 : -1);
            }
        }
        Instance instance = builder.build();
        return new Solved(
                logical + " chains of " + length + ", strength " + strength, instance, Workloads.exact(instance));
    }

    /** The numbers of solutions are OEIS A000170. */
    static Solved queens(int n, int penalty, long solutions) {
        return exclusive(n + " queens", n * n, penalty, n, BigInteger.valueOf(solutions), (a, b) -> {
            int rows = a / n - b / n;
            int columns = a % n - b % n;
            return rows == 0 || columns == 0 || Math.abs(rows) == Math.abs(columns);
        });
    }

    /** The numbers of Latin squares are OEIS A002860. */
    static Solved latinSquares(int n, long squares) {
        return exclusive(
                "Latin squares of order " + n,
                n * n * n,
                2,
                Math.multiplyFull(n, n),
                BigInteger.valueOf(squares),
                (a, b) -> IntStream.of(1, n, n * n)
                                .filter(stride -> a / stride % n == b / stride % n)
                                .count()
                        == 2);
    }

    /** The empty grid, whose solutions Felgenhauer and Jarvis counted. Bit 81 r + 9 c + d puts the digit d at row r and column c. */
    static Solved sudoku() {
        return exclusive("Sudoku", 729, 1, 81, new BigInteger("6670903752021072936960"), (a, b) -> {
            boolean sameBox = a / 243 == b / 243 && a / 27 % 3 == b / 27 % 3;
            boolean inSight = a / 81 == b / 81 || a / 9 % 9 == b / 9 % 9 || sameBox;
            return a / 9 == b / 9 || (a % 9 == b % 9 && inSight);
        });
    }

    /** A QUBO that rewards each bit that is set with 1, and punishes each pair in conflict. */
    private static Solved exclusive(
            String name, int bits, int penalty, long most, BigInteger ways, BiPredicate<Integer, Integer> conflict) {
        StringBuilder text = new StringBuilder("# vartype: BINARY\n");
        for (int a = 0; a < bits; a++) {
            for (int b = a; b < bits; b++) {
                text.append(
                        a == b ? a + " " + a + " -1\n" : conflict.test(a, b) ? a + " " + b + " " + penalty + "\n" : "");
            }
        }
        return new Solved(
                name,
                InstanceFiles.parse(text.toString(), ReadOptions.defaults().withFormat("coo"))
                        .instance(),
                dos(Map.of(-most, ways)));
    }

    private static DensityOfStates dos(Map<Long, BigInteger> counts) {
        return new DensityOfStates(
                counts.entrySet().stream()
                        .map(count -> Level.exact((double) count.getKey(), count.getValue()))
                        .toList(),
                OptionalDouble.empty());
    }

    private static BigInteger binomial(int n, int k) {
        BigInteger product = BigInteger.ONE;
        for (int i = 1; i <= k; i++) {
            product = product.multiply(BigInteger.valueOf(n - k + i)).divide(BigInteger.valueOf(i));
        }
        return product;
    }

    /** Returns the deviations of a result's trusted levels, in their own errors. */
    double[] scores(Result result) {
        return Comparison.of(result.dos(), exact, instance.spins()).pairs().stream()
                .filter(pair -> pair.found().trusted())
                .mapToDouble(Comparison.Pair::z)
                .toArray();
    }

    boolean isGroundMissedBy(Result result) {
        return Comparison.of(result.dos(), exact, instance.spins()).missed().stream()
                .anyMatch(level -> level.energy() < result.dos().lowest().energy());
    }
}
