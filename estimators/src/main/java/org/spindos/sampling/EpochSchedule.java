package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spindos.api.Parameters;
import org.spindos.model.InputException;

/**
 * The phases of a run that proceeds in epochs of equal work. A phase ends when its share of the budget is spent, be that
 * in flips or in seconds, or, in a replay, after as many epochs as it did before.
 */
public final class EpochSchedule {
    private final Spending spending;
    private double[] goals = new double[0];
    private int epochLength;
    /** The epochs before the end of each phase, as far as they are known. */
    private List<Long> ends = new ArrayList<>();

    private long epochs;
    private double lastShare = Double.NaN;

    EpochSchedule(Spending spending) {
        this.spending = spending;
    }

    /** Sets the length of an epoch, in the sampler's own unit, unless a replay or a checkpoint has done so. */
    public void chooseEpochLength(IntSupplier choice) {
        epochLength = epochLength > 0 ? epochLength : choice.getAsInt();
    }

    public int epochLength() {
        return epochLength;
    }

    /** Returns the phase of the next epoch, counted from 0. */
    public int phase() {
        return (int) ends.stream().filter(end -> end <= epochs).count();
    }

    public boolean isOver() {
        return phase() == goals.length;
    }

    /** Returns the epochs that have ended since a phase began, or 0 if it has not. */
    public long epochsSince(int phase) {
        return phase > phase() ? 0 : epochs - (phase == 0 ? 0 : ends.get(phase - 1));
    }

    /** Counts an epoch, and ends the phase if another would carry it further beyond its goal than it is short now. */
    public void finishEpoch() {
        int phase = phase();
        double share = spending.share();
        epochs++;
        if (phase == ends.size() && share + (Double.isNaN(lastShare) ? 0 : (share - lastShare) / 2) >= goals[phase]) {
            ends.add(epochs);
        }
        lastShare = share;
    }

    /** Reads a schedule from a checkpoint that has no context. */
    public void read(DataInput in) throws IOException {
        epochLength = in.readInt();
        ends = CheckpointData.readList(in, DataInput::readLong);
        epochs = in.readLong();
        lastShare = in.readDouble();
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(epochLength);
        CheckpointData.write(out, ends, (end, to) -> to.writeLong(end));
        out.writeLong(epochs);
        out.writeDouble(lastShare);
    }

    void setGoals(double[] shares, Parameters parameters) {
        goals = shares.clone();
        if (epochLength == 0) {
            parameters.find(SharedParameters.SCHEDULE).ifPresent(this::replay);
        }
    }

    /** Returns how far a replay has come. */
    OptionalDouble replayedShare() {
        return goals.length > 0 && ends.size() == goals.length
                ? OptionalDouble.of((double) epochs / (double) ends.get(goals.length - 1))
                : OptionalDouble.empty();
    }

    /** Records a finished run that no budget in flips would steer alike. */
    Parameters resolve(Parameters parameters) {
        return goals.length == 0 || !isOver() || spending.budget().flips().isPresent()
                ? parameters
                : parameters.with(
                        SharedParameters.SCHEDULE,
                        epochLength + "," + ends.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }

    private void replay(String text) {
        List<Long> numbers =
                Arrays.stream(text.split(",", -1)).map(Long::valueOf).toList();
        if (spending.isTimed() || spending.budget().flips().isPresent()) {
            throw new InputException("a schedule is a budget already; leave out the other");
        }
        if (numbers.size() != goals.length + 1) {
            throw new InputException("this sampler's schedule has " + (goals.length + 1) + " numbers, unlike " + text);
        }
        epochLength = numbers.get(0).intValue();
        ends = new ArrayList<>(numbers.subList(1, numbers.size()));
        if (IntStream.range(0, goals.length).anyMatch(k -> ends.get(k) <= (k == 0 ? 0 : ends.get(k - 1)))) {
            throw new InputException("every phase of a schedule needs an epoch, which " + text + " denies");
        }
    }
}
