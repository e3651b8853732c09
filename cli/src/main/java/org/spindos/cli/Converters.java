package org.spindos.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindos.api.Budget;
import org.spindos.formats.Sign;
import org.spindos.model.InputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say what was expected. */
final class Converters {
    private Converters() {}

    private static TypeConversionException expected(String what, String text) {
        return new TypeConversionException("expected " + what + ", not '" + text + "'");
    }

    /** Takes 64 bits, signed or unsigned. */
    static final class Seed implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            try {
                return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
            } catch (NumberFormatException e) {
                throw expected("a 64-bit integer", text);
            }
        }
    }

    /** Takes a whole number from 1 up. */
    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            long count = text.matches("[0-9]{1,10}") ? Long.parseLong(text) : 0;
            if (count < 1 || count > Integer.MAX_VALUE) {
                throw expected("a whole number from 1 to " + Integer.MAX_VALUE, text);
            }
            return (int) count;
        }
    }

    /** Takes a number of flips, such as 1.5e11. */
    static final class Flips implements ITypeConverter<Budget> {
        @Override
        public Budget convert(String text) {
            try {
                return Budget.ofFlips(new BigDecimal(text).doubleValue());
            } catch (NumberFormatException e) {
                throw expected("a number such as 1e11", text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** Takes a time, such as 90s or 1.5h. A bare number is seconds. */
    static final class Time implements ITypeConverter<Budget> {
        private static final Pattern FORM = Pattern.compile("([0-9]{1,12}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h|d|)");

        @Override
        public Budget convert(String text) {
            Matcher time = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!time.matches()) {
                throw expected("a time such as 60s, 10min, 8h or 2d", text);
            }
            double unit = switch (time.group(2)) {
                case "ms" -> 1e-3;
                case "m", "min" -> 60;
                case "h" -> 3600;
                case "d" -> 86_400;
                default -> 1;
            };
            try {
                return Budget.ofSeconds(unit * Double.parseDouble(time.group(1)));
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    /** Takes a sign convention. */
    static final class Convention implements ITypeConverter<Sign> {
        @Override
        public Sign convert(String text) {
            return Arrays.stream(Sign.values())
                    .filter(sign -> sign.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> expected("minus or plus", text));
        }
    }
}
