package org.spindos.exact.internal.bucket;

import java.util.stream.IntStream;
import org.spindos.api.Cancellation;
import org.spindos.api.Execution;
import org.spindos.api.Progress;
import org.spindos.exact.internal.modular.Residues;
import org.spindos.exact.internal.modular.SmallPrime;
import org.spindos.exact.internal.polynomial.PartitionPolynomial;

/** The partition polynomial by bucket elimination, with residues as entries. */
record BucketPolynomial(BucketElimination buckets) implements PartitionPolynomial {
    @Override
    public long cells() {
        return buckets.entries() + 1;
    }

    @Override
    public double nanos(int lanes) {
        // Tables that outgrow the caches wait for memory.
        double perEntry = lanes == 1 ? 1.6 : cells() * lanes < 1 << 22 ? 2.5 : 5;
        return 100.0 * buckets.distinctWeights()
                + buckets.contractions().stream()
                        .mapToDouble(step -> 60 + perEntry * (double) step.size())
                        .sum();
    }

    @Override
    public long[] at(long[] points, SmallPrime prime, Residues residues, Cancellation cancellation) {
        int point = (int) buckets.entries();
        for (int lane = 0; lane < points.length; lane++) {
            residues.set(point, lane, points[lane]);
        }
        // The threads are busy with other points.
        Execution alone = new Execution(1, 0, Progress.NONE, cancellation);
        int sum = buckets.sum(new Values(residues, point), 1, alone);
        return IntStream.range(0, points.length)
                .mapToLong(lane -> residues.get(sum, lane))
                .toArray();
    }

    private record Values(Residues residues, int point) implements TableAlgebra {
        @Override
        public void setBroken(int entry, long weight) {
            residues.power(entry, point, weight);
        }

        @Override
        public void multiply(int to, int a, int b) {
            residues.multiply(to, a, b);
        }

        @Override
        public void multiplyPairs(int to, int a, int b) {
            residues.multiplyPairs(to, a, b);
        }
    }
}
