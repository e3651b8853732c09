package org.spindos.api;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.model.InputException;

/** How much a sampler may spend in all, pre-runs included. */
public final class Budget {
    private static final double MAX_FLIPS = 1e18;
    private static final Budget AUTOMATIC = new Budget(OptionalLong.empty(), OptionalDouble.empty());
    private static final double MAX_SECONDS = 1e8;
    private static final Pattern TIME = Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h|d|)");

    private final OptionalLong flips;
    private final OptionalDouble seconds;

    private Budget(OptionalLong flips, OptionalDouble seconds) {
        this.flips = flips;
        this.seconds = seconds;
    }

    /** Leaves the choice to the sampler: some seconds' worth, or what its parameters imply. */
    public static Budget automatic() {
        return AUTOMATIC;
    }

    /** Asks for this many attempted flips, to be met within 10%. */
    public static Budget ofFlips(double flips) {
        if (!(flips >= 1 && flips <= MAX_FLIPS)) {
            throw new InputException("the number of flips must lie between 1 and 1e18, not " + flips);
        }
        return new Budget(OptionalLong.of(Math.round(flips)), OptionalDouble.empty());
    }

    /** Asks for this wall time, to be met within 10%. The estimate's parameters replay the run without a clock. */
    public static Budget ofSeconds(double seconds) {
        if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
            throw new InputException("the time must be above 0 and at most 1e8 seconds, not " + seconds);
        }
        return new Budget(OptionalLong.empty(), OptionalDouble.of(seconds));
    }

    /** Asks for a wall time such as {@code 90s}, {@code 10min}, {@code 1.5h} or {@code 2d}. A bare number is seconds. */
    public static Budget parseTime(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw new InputException("expected a time such as 60s, 10min, 8h or 2d, not '" + text + "'");
        }
        double unit = switch (time.group(2)) {
            case "ms" -> 1e-3;
            case "m", "min" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
        };
        return ofSeconds(unit * Double.parseDouble(time.group(1)));
    }

    /** Returns the wall time, if the budget is stated in it. */
    public OptionalDouble seconds() {
        return seconds;
    }

    /** Returns the attempted flips, if the budget is stated in them. */
    public OptionalLong flips() {
        return flips;
    }

    @Override
    public String toString() {
        return flips.isPresent()
                ? flips.getAsLong() + " flips"
                : seconds.isPresent() ? seconds.getAsDouble() + " s" : "automatic";
    }
}
