package org.spindos.exact.internal.plan;

import java.util.Locale;

/** Formats the estimated time and memory of a job for a message. */
public final class CostText {
    private static final double MINUTE = 60;
    private static final double HOUR = 60 * MINUTE;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    private CostText() {}

    public static String time(double seconds) {
        if (seconds > 1e12 * YEAR) {
            return "more than 1e12 years";
        }
        if (seconds >= YEAR) {
            return about(seconds / YEAR, "years");
        }
        if (seconds >= HOUR) {
            return seconds >= 2 * DAY ? about(seconds / DAY, "days") : about(seconds / HOUR, "hours");
        }
        return seconds >= 2 * MINUTE ? about(seconds / MINUTE, "minutes") : about(Math.max(seconds, 0.1), "seconds");
    }

    public static String memory(double bytes) {
        if (bytes > 1e18) {
            return "more than 1e6 TB";
        }
        if (bytes >= 1e12) {
            return String.format(Locale.ROOT, "%,.0f TB", bytes / 1e12);
        }
        return bytes >= 1e9
                ? String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9)
                : String.format(Locale.ROOT, "%,.1f MB", bytes / 1e6);
    }

    private static String about(double amount, String unit) {
        return String.format(Locale.ROOT, amount < 10 ? "about %.1f %s" : "about %,.0f %s", amount, unit);
    }
}
