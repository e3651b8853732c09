package org.spindos.exact.internal.bucket;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.spindos.api.Execution;
import org.spindos.model.Graph;

/** Hands the marginal distribution of each table's spins on to its operands, down to the fields and bonds. */
final class SiteMeans implements BackwardPass.Visitor {
    private final Graph graph;
    private final BucketElimination buckets;
    private final BoltzmannSums sums;
    private final Execution serial;
    private final Map<BucketTable, double[]> waiting = new HashMap<>();
    private final double[] spins;
    private final double[] bonds;

    SiteMeans(Graph graph, BucketElimination buckets, BoltzmannSums sums, Execution execution) {
        this.graph = graph;
        this.buckets = buckets;
        this.sums = sums;
        // Many entries add to one of an operand, and must do so in a fixed order.
        serial = execution.withThreads(1);
        spins = new double[graph.size()];
        bonds = new double[graph.edgeCount()];
        waiting.put(buckets.root(), new double[] {1});
    }

    double spin(int spin) {
        return spins[spin];
    }

    double bond(int edge) {
        return bonds[edge];
    }

    @Override
    public void visit(BucketTable table, Contraction step) {
        double[] own = Objects.requireNonNull(waiting.remove(table));
        double[] left = new double[(int) table.operands().get(0).size()];
        double[] right = new double[(int) table.operands().get(1).size()];
        int ownStart = (int) step.to();
        int leftStart = (int) step.left();
        int rightStart = (int) step.right();
        EntryProducts spread = new EntryProducts() {
            @Override
            public void multiply(int to, int a, int b) {
                add(a, b, own[to - ownStart]);
            }

            @Override
            public void multiplyPairs(int to, int a, int b) {
                double up = own[to - ownStart] / (1 + sums.oddsOfDown(a, b));
                add(a, b, up);
                add(a + 1, b + 1, own[to - ownStart] - up);
            }

            private void add(int a, int b, double probability) {
                left[a - leftStart] += probability;
                right[b - rightStart] += probability;
            }
        };
        step.apply(spread, serial);
        receive(table.operands().get(0), left);
        receive(table.operands().get(1), right);
    }

    private void receive(BucketTable operand, double[] marginal) {
        int[] ends = buckets.spins(operand);
        if (operand.isComputed()) {
            waiting.put(operand, marginal);
        } else if (ends.length == 1) {
            spins[ends[0]] = marginal[0] - marginal[1];
        } else {
            bonds[graph.edgeBetween(ends[0], ends[1]).orElseThrow()] =
                    (marginal[0] + marginal[3]) - (marginal[1] + marginal[2]);
        }
    }
}
