package org.spindos.epa.internal.anneal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Decides how much each step of an anneal spends. */
public interface EffortPolicy {
    /** The size of the population after resampling, on average, and its sweeps. */
    record Effort(int population, int sweeps) {
        static Effort read(DataInput in) throws IOException {
            return new Effort(in.readInt(), in.readInt());
        }

        void write(DataOutput out) throws IOException {
            out.writeInt(population);
            out.writeInt(sweeps);
        }
    }

    /** Returns the effort for a stage, counted from 0, or nothing if the budget does not allow one. */
    Optional<Effort> next(int stage, TemperatureStep cooling);

    /** Tells whether an anneal that has reached its last temperature may end. */
    boolean isSpent();

    /** The same effort at every step, as long as it is affordable. */
    record Fixed(Effort effort, BooleanSupplier affordable) implements EffortPolicy {
        @Override
        public Optional<Effort> next(int stage, TemperatureStep cooling) {
            return affordable.getAsBoolean() ? Optional.of(effort) : Optional.empty();
        }

        @Override
        public boolean isSpent() {
            return true;
        }
    }

    /** A plan, and after its last temperature further steps for as long as they are wanted. */
    record Extended(EffortPolicy plan, Effort further, BooleanSupplier wanted) implements EffortPolicy {
        @Override
        public Optional<Effort> next(int stage, TemperatureStep cooling) {
            return plan.next(stage, cooling).or(() -> wanted.getAsBoolean() ? Optional.of(further) : Optional.empty());
        }

        @Override
        public boolean isSpent() {
            return plan.isSpent() && !wanted.getAsBoolean();
        }
    }
}
