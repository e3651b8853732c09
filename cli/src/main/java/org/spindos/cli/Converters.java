package org.spindos.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.model.Duplicates;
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

    /** Takes one of an enum's constants, in any case. */
    private abstract static class Choice<E extends Enum<E>> implements ITypeConverter<E> {
        private final List<E> choices;

        Choice(List<E> choices) {
            this.choices = choices;
        }

        @Override
        public E convert(String text) {
            return choices.stream()
                    .filter(choice -> choice.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> expected(
                            choices.stream()
                                    .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(" or ")),
                            text));
        }
    }

    static final class Convention extends Choice<Sign> {
        Convention() {
            super(List.of(Sign.values()));
        }
    }

    static final class Variables extends Choice<Vartype> {
        Variables() {
            super(List.of(Vartype.values()));
        }
    }

    static final class Repetition extends Choice<Duplicates> {
        Repetition() {
            super(List.of(Duplicates.ONCE, Duplicates.SUM));
        }
    }

    /** Takes a decimal mark. */
    static final class Mark extends Choice<ReadingOptions.Mark> {
        Mark() {
            super(List.of(ReadingOptions.Mark.values()));
        }
    }
}
