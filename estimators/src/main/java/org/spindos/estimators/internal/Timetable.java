package org.spindos.estimators.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.InputException;

/**
 * The ends of the phases of a run that proceeds in epochs of equal work. A phase ends when its share of the budget is
 * spent, be that in flips or in seconds, or else where an earlier run's ended.
 */
public final class Timetable {
    public static final Parameter<String> SCHEDULE = Parameter.text(
            "schedule",
            "The length of an epoch and the ends of the phases, as a result records them for replay",
            "four whole numbers such as 100,4,10,16",
            Pattern.compile("[1-9][0-9]{0,8}(,[0-9]{1,18}){3}").asMatchPredicate());

    /** The share of a time that is kept for the analysis. */
    private static final double ANALYSIS = 0.01;

    private final int epochLength;
    private final List<Long> ends;
    private long epochs;
    private double lastSpent = Double.NaN;

    /** The length of an epoch is in the sampler's own unit. */
    public Timetable(int epochLength) {
        this(epochLength, new ArrayList<>());
    }

    private Timetable(int epochLength, List<Long> ends) {
        this.epochLength = epochLength;
        this.ends = ends;
    }

    /** Returns the timetable that the parameters prescribe, if they do. */
    public static Optional<Timetable> given(Parameters parameters, Budget budget) {
        return parameters.find(SCHEDULE).map(text -> {
            List<Long> numbers =
                    Arrays.stream(text.split(",", -1)).map(Long::valueOf).toList();
            if (budget.flips().isPresent() || budget.seconds().isPresent()) {
                throw new InputException("a schedule is a budget already; leave out the other");
            }
            if (numbers.get(1) < 1 || numbers.get(2) <= numbers.get(1) || numbers.get(3) <= numbers.get(2)) {
                throw new InputException("every phase of a schedule needs an epoch, which " + text + " denies");
            }
            return new Timetable(numbers.get(0).intValue(), new ArrayList<>(numbers.subList(1, numbers.size())));
        });
    }

    /** Returns the share of a budget that is spent. With neither flips nor seconds, the budget is the given flips. */
    public static double spent(Budget budget, double usualFlips, Meter meter) {
        return budget.seconds().isPresent()
                ? meter.seconds() / budget.seconds().getAsDouble() / (1 - ANALYSIS)
                : (double) meter.flips()
                        / (budget.flips().isPresent() ? (double) budget.flips().getAsLong() : usualFlips);
    }

    public static Timetable read(DataInput in) throws IOException {
        Timetable timetable = new Timetable(in.readInt(), Storage.readList(in, DataInput::readLong));
        timetable.epochs = in.readLong();
        timetable.lastSpent = in.readDouble();
        return timetable;
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(epochLength);
        Storage.write(out, ends, (end, to) -> to.writeLong(end));
        out.writeLong(epochs);
        out.writeDouble(lastSpent);
    }

    public int epochLength() {
        return epochLength;
    }

    /** Returns the epochs that are over. */
    public long epochs() {
        return epochs;
    }

    /** Returns the phase of the next epoch: 0, 1 or 2, or 3 after the last. */
    public int phase() {
        return (int) ends.stream().filter(end -> end <= epochs).count();
    }

    public boolean isOver() {
        return phase() == 3;
    }

    /** Returns the epochs before the end of a phase that is over. */
    public long end(int phase) {
        return ends.get(phase);
    }

    /**
     * Counts an epoch, and ends the phase if another would carry it further beyond its goal than it is short now.
     *
     * @param spent the share of the budget that is spent
     * @param goal the share at which the present phase should end
     * @return how far the run has come, from 0 to 1
     */
    public double finishEpoch(double spent, double goal) {
        boolean open = phase() == ends.size();
        epochs++;
        if (open && spent + (Double.isNaN(lastSpent) ? 0 : (spent - lastSpent) / 2) >= goal) {
            ends.add(epochs);
        }
        lastSpent = spent;
        return Math.min(0.99, open ? spent : (double) epochs / (double) ends.get(2));
    }

    /** Records a finished run that no budget in flips would steer alike. */
    public Parameters resolve(Parameters parameters, Budget budget) {
        return budget.flips().isPresent() || !isOver()
                ? parameters
                : parameters.with(
                        SCHEDULE,
                        epochLength + "," + ends.stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
}
