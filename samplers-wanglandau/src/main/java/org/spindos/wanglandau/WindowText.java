package org.spindos.wanglandau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spindos.model.InputException;

/** Energy windows that a user gives by hand. */
final class WindowText {
    private static final String NUMBER = "[0-9]{1,30}(?:\\.[0-9]{1,30})?(?:[eE][-+]?[0-9]{1,2})?";
    private static final String END = "(?:[-+]?" + NUMBER + "|E0(?:\\+" + NUMBER + ")?)?";
    private static final Pattern RANGE = Pattern.compile(END + ":" + END);
    private static final int MAX_WINDOWS = 1000;

    private WindowText() {}

    static boolean isValid(String text) {
        String[] ranges = text.split(",", -1);
        return ranges.length <= MAX_WINDOWS
                && Arrays.stream(ranges).allMatch(range -> RANGE.matcher(range).matches());
    }

    /**
     * Returns the windows in ascending order, with equal shares.
     *
     * @param ground the lowest energy known, which E0 stands for
     * @param ceiling the cell at which a window without an upper end stops
     * @param occupied tells which cells can hold a state
     * @throws InputException if a window holds none, or neighbours share none
     */
    static List<EnergyWindow> parse(String text, WalkSpace space, double ground, int ceiling, IntPredicate occupied) {
        List<EnergyWindow> windows = new ArrayList<>();
        String[] ranges = text.split(",", -1);
        for (String range : ranges) {
            String[] ends = range.split(":", -1);
            // A lower end at E0 stays open, or no walker could find what the pre-run missed.
            double low =
                    ends[0].isEmpty() || ends[0].equals("E0") ? 0 : Math.ceil(position(ends[0], space, ground) - 1e-6);
            double high = ends[1].isEmpty() ? ceiling : Math.floor(position(ends[1], space, ground) + 1e-6);
            EnergyWindow window = new EnergyWindow(
                    (int) Math.max(0, low), (int) Math.min(space.cells() - 1.0, high), 1.0 / ranges.length);
            if (IntStream.rangeClosed(window.low(), window.high()).noneMatch(occupied)) {
                throw new InputException("the window " + range + " holds no state that is known"
                        + (space.folded && window.low() > space.bulk()
                                ? "; this spectrum is symmetric, so windows cover its lower half"
                                : ends[1].isEmpty() && window.low() > ceiling && ceiling < space.cells() - 1
                                        ? "; spectrum=lower ends at " + space.energy(ceiling)
                                        : ""));
            }
            windows.add(window);
        }
        windows.sort(Comparator.comparingInt(EnergyWindow::low).thenComparingInt(EnergyWindow::high));
        for (int w = 1; w < windows.size(); w++) {
            EnergyWindow lower = windows.get(w - 1);
            EnergyWindow upper = windows.get(w);
            if (IntStream.rangeClosed(upper.low(), Math.min(lower.high(), upper.high()))
                    .noneMatch(occupied)) {
                throw new InputException("the windows " + describe(lower, space) + " and " + describe(upper, space)
                        + " do not overlap in an occupied level, so they cannot be joined");
            }
        }
        return windows;
    }

    static String describe(EnergyWindow window, WalkSpace space) {
        return space.energy(window.low()) + ":" + space.energy(window.high());
    }

    private static double position(String end, WalkSpace space, double ground) {
        double energy = end.startsWith("E0")
                ? ground + Double.parseDouble(end.equals("E0") ? "0" : end.substring(2))
                : Double.parseDouble(end);
        return (energy - space.energy(0))
                / space.instance.scale().unit().times(space.grid.width()).doubleValue();
    }
}
