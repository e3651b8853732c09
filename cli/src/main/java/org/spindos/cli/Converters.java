package org.spindos.cli;

import java.math.BigDecimal;
import java.util.Arrays;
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
