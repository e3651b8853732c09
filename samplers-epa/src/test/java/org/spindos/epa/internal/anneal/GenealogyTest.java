package org.spindos.epa.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.api.Execution;

class GenealogyTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 300, 20_000})
    void agreesWithTrackingEveryAncestor(int size) {
        SplittableRandom random = new SplittableRandom(size);
        Genealogy tree = new Genealogy(size, Execution.standard().withThreads(3));
        List<int[]> ancestors = new ArrayList<>(List.of(IntStream.range(0, size).toArray()));
        for (int generation = 1; generation <= 12; generation++) {
            int[] parents = random.ints(size, 0, size).sorted().toArray();
            tree.descend(parents, new int[] {size / 3, size / 3, size});
            ancestors.replaceAll(
                    line -> Arrays.stream(parents).map(parent -> line[parent]).toArray());
            ancestors.add(IntStream.range(0, size).toArray());
        }
        for (int founded = 0; founded < ancestors.size(); founded++) {
            int[] line = ancestors.get(founded);
            assertThat(tree.families(founded)).isCloseTo(effectiveNumber(line), within(1e-6));
            assertThat(tree.familyStart(founded, size / 2))
                    .isEqualTo(IntStream.range(size / 2, size)
                            .filter(j -> line[j] != line[j - 1])
                            .findFirst()
                            .orElse(size));
            double wanted = effectiveNumber(line) - 1e-6;
            assertThat(tree.earliestWith(wanted))
                    .isEqualTo(ancestors.stream()
                            .filter(earlier -> effectiveNumber(earlier) < wanted)
                            .count());
        }
        int[] early = ancestors.get(3);
        int[] late = ancestors.get(9);
        assertThat(tree.partedBetween(3, 9))
                .isEqualTo(IntStream.range(1, size)
                        .filter(j -> early[j] == early[j - 1] && late[j] != late[j - 1])
                        .toArray());
    }

    private static double effectiveNumber(int[] ancestors) {
        double[] shares = new double[ancestors.length];
        Arrays.stream(ancestors).forEach(ancestor -> shares[ancestor] += 1.0 / ancestors.length);
        return 1 / Arrays.stream(shares).map(share -> share * share).sum();
    }
}
