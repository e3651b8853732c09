package org.spindos.formats.internal.binary;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import org.spindos.model.InputException;

/**
 * One of numpy's types of real numbers.
 *
 * @param kind b, i, u or f: a truth value, a signed or unsigned integer, or a float
 */
record NumberType(char kind, int bytes) {
    /** Takes a code such as f8, or a name such as float64. */
    static NumberType of(String name) {
        if (name.matches("b1|[iu][1248]|f[248]")) {
            return new NumberType(name.charAt(0), name.charAt(1) - '0');
        }
        if (name.matches("u?int(8|16|32|64)|float(16|32|64)")) {
            return new NumberType(name.charAt(0), Integer.parseInt(name.replaceAll("\\D", "")) / Byte.SIZE);
        }
        throw new InputException("the values have the type '" + name
                + "', but only real numbers of up to 64 bits are read; convert them with astype(float)");
    }

    /** Returns the shortest decimal that rounds to a value. */
    static String shortest(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e18
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    String text(ByteBuffer data, int place) {
        if (kind != 'f') {
            return kind == 'i' ? Long.toString(whole(data, place)) : Long.toUnsignedString(whole(data, place));
        }
        if (bytes == Double.BYTES) {
            return shortest(data.getDouble(place));
        }
        float value = bytes == Float.BYTES ? data.getFloat(place) : half(data.getShort(place));
        return value == Math.rint(value) ? shortest(value) : NumberOutput.toString(value, true);
    }

    long whole(ByteBuffer data, int place) {
        long signed = switch (bytes) {
            case Byte.BYTES -> data.get(place);
            case Short.BYTES -> data.getShort(place);
            case Integer.BYTES -> data.getInt(place);
            default -> data.getLong(place);
        };
        return kind == 'i' ? signed : signed & (-1L >>> (Long.SIZE - Byte.SIZE * bytes));
    }

    /** A sign, five bits of exponent and ten of fraction. */
    private static float half(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        float size = exponent == 31
                ? Float.NaN
                : Math.scalb((float) (exponent == 0 ? fraction : fraction + 1024), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}
