package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Equilibration;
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
    public AnnealRecord {
        stages = List.copyOf(stages);
    }

    public static AnnealRecord read(DataInput in) throws IOException {
        return new AnnealRecord(
                in.readBoolean() ? Side.LOWER : Side.UPPER,
                in.readInt(),
                CheckpointData.readList(in, Stage::read),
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
        return population / stage.families();
    }

    public Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** Returns the number of stages before equilibrium was first lost. */
    public int equilibrated() {
        return (int) stages.stream()
                .takeWhile(stage -> stage.families() > Equilibration.MIN_FAMILIES)
                .count();
    }

    public List<Ensemble> ensembles() {
        int equilibrated = equilibrated();
        return IntStream.range(0, stages.size())
                .mapToObj(i -> new Ensemble(
                        stages.get(i).beta(), stages.get(i).measurements().tallies(), i < equilibrated))
                .toList();
    }
}
