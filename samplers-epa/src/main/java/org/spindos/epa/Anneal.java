package org.spindos.epa;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.estimators.internal.Ensemble;
import org.spindos.estimators.internal.Side;
import org.spindos.estimators.internal.Storage;

/**
 * The record of one population's cooling. Its energies are those of the annealed Hamiltonian, H or -H.
 *
 * @param population R, the number of replicas that it began with
 * @param stages the temperatures, from beta = 0
 * @param complete whether it reached its last temperature
 */
record Anneal(Side side, int population, List<Stage> stages, boolean complete) {
    /** The usual criterion of equilibrium, R > 100 rho_t, asks for this many effective families. */
    static final int MIN_FAMILIES = 100;

    Anneal {
        stages = List.copyOf(stages);
    }

    static Anneal read(DataInput in) throws IOException {
        return new Anneal(
                in.readBoolean() ? Side.LOWER : Side.UPPER,
                in.readInt(),
                Storage.readList(in, Stage::read),
                in.readBoolean());
    }

    void write(DataOutput out) throws IOException {
        out.writeBoolean(side == Side.LOWER);
        out.writeInt(population);
        Storage.write(out, stages, Stage::write);
        out.writeBoolean(complete);
    }

    /** Returns the mean square family size at a stage. */
    double rhoT(Stage stage) {
        return population / stage.families();
    }

    Stage last() {
        return stages.get(stages.size() - 1);
    }

    /** Returns the number of stages before equilibrium was first lost. */
    int equilibrated() {
        return (int) stages.stream()
                .takeWhile(stage -> stage.families() > MIN_FAMILIES)
                .count();
    }

    List<Ensemble> ensembles() {
        int equilibrated = equilibrated();
        return IntStream.range(0, stages.size())
                .mapToObj(i -> new Ensemble(
                        stages.get(i).beta(), stages.get(i).readings().tallies(), i < equilibrated))
                .toList();
    }
}
