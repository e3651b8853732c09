package org.spindos.cli.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spindos.api.Budget;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.Sign;
import org.spindos.formats.Vartype;
import org.spindos.model.Duplicates;
import org.spindos.model.InputException;
import org.spindos.runtime.Shard;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages that say what was expected. */
public final class Converters {
    private Converters() {}

    private static TypeConversionException expected(String what, String text) {
        return new TypeConversionException("expected " + what + ", not '" + text + "'");
    }

    /** Lets picocli name the option when a value's own check refuses it. */
    static <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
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

    /** Takes a whole number from 1 up, such as 500 or 1e4. */
    public static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            double count =
                    text.matches("[0-9]{1,10}|[0-9](\\.[0-9]{1,9})?[eE]\\+?[0-9]{1,2}") ? Double.parseDouble(text) : 0;
            if (count < 1 || count > Integer.MAX_VALUE || count % 1 != 0) {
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
                return checked(() -> Budget.ofFlips(new BigDecimal(text).doubleValue()));
            } catch (NumberFormatException e) {
                throw expected("a number such as 1e11", text);
            }
        }
    }

    /** Takes an error, such as 0.05. Its range is the request's to check. */
    public static final class Precision implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            try {
                return new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                throw expected("a number such as 0.05", text);
            }
        }
    }

    /** Takes a time, such as 90s or 1.5h. A bare number is seconds. */
    public static final class Time implements ITypeConverter<Budget> {
        @Override
        public Budget convert(String text) {
            return checked(() -> Budget.parseTime(text));
        }
    }

    /** Takes K/N. */
    public static final class ShardNumber implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
                throw expected("K/N, such as 3/10", text);
            }
            String[] parts = text.split("/", -1);
            return checked(() -> new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
        }
    }

    /** Takes one of an enum's constants, in any case. */
    abstract static class EnumName<E extends Enum<E>> implements ITypeConverter<E> {
        private final List<E> choices;

        EnumName(List<E> choices) {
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

    static final class SignName extends EnumName<Sign> {
        SignName() {
            super(List.of(Sign.values()));
        }
    }

    static final class VartypeName extends EnumName<Vartype> {
        VartypeName() {
            super(List.of(Vartype.values()));
        }
    }

    static final class DuplicatesName extends EnumName<Duplicates> {
        DuplicatesName() {
            super(List.of(Duplicates.ONCE, Duplicates.SUM));
        }
    }

    static final class DecimalMarkName extends EnumName<DecimalMark> {
        DecimalMarkName() {
            super(List.of(DecimalMark.values()));
        }
    }
}
