package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.sampling.CheckpointData;
import org.spindos.sampling.Side;
import org.spindos.sampling.histogram.Ensemble;

/**
 * The record of one population's cooling. Its energies are those of the annealed Hamiltonian, H or -H.
 *
 * @param population R, the number of replicas that it began with
 * @param stages the temperatures, from beta = 0
 * @param complete whether it reached its last temperature
 */
public record AnnealRecord(Side side, int population, List<Stage> stages, boolean complete) {
    /** The scatter of fewer families than this says nothing about the error. */
    private static final double COLLAPSED = 8;

    public AnnealRecord {
        stages = List.copyOf(stages);
    }

    public static AnnealRecord read(DataInput in, int version) throws IOException {
        return new AnnealRecord(
                in.readBoolean() ? Side.LOWER : Side.UPPER,
                in.readInt(),
                CheckpointData.readList(in, from -> Stage.read(from, version)),
                in.readBoolean());
    }

    public void write(DataOutput out) throws IOException {
        out.writeBoolean(side == Side.LOWER);
        out.writeInt(population);
        CheckpointData.write(out, stages, Stage::write);
        out.writeBoolean(complete);
    }

    /** Returns the mean square family size at a stage. */
    public double rhoT(Stage stage) {
        return population / stage.families().original();
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** Returns the fewest independent families that there were up to each stage, since every stage builds on all before. */
    public double[] fewestFamilies() {
        double[] fewest = stages.stream()
                .mapToDouble(stage -> stage.families().independent())
                .toArray();
        for (int i = 1; i < fewest.length; i++) {
            fewest[i] = Math.min(fewest[i], fewest[i - 1]);
        }
        return fewest;
    }

    /** Returns the measurements, which count as in equilibrium for as long as there were so many families. */
    public List<Ensemble> ensembles(double neededFamilies) {
        double[] fewest = fewestFamilies();
        return IntStream.range(0, stages.size())
                .mapToObj(i -> new Ensemble(
                        stages.get(i).beta(),
                        stages.get(i).measurements().tallies(),
                        fewest[i] / neededFamilies,
                        fewest[i] >= COLLAPSED))
                .toList();
    }
}
