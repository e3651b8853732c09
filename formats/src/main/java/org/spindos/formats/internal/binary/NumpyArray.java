package org.spindos.formats.internal.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.List;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.literal.LiteralParser;
import org.spindos.model.InputException;

/** The array in an .npy file, of any version of that format. */
final class NumpyArray {
    static final String SIGNATURE = "\u0093NUMPY";
    private static final int MAX_HEADER = 1 << 16;

    private final String type;
    private final boolean byColumns;
    private final int[] shape;
    private final ByteBuffer data;

    private NumpyArray(Literal.Pairs header, ByteBuffer data) {
        if (header.get("descr").filter(Literal.Items.class::isInstance).isPresent()) {
            throw new InputException("this array has named fields; save it as CSV, or one plain array with numpy.save");
        }
        String code = header.text("descr");
        type = code.replaceFirst("^[<>|=]", "");
        if (type.startsWith("O")) {
            throw new InputException("this array holds " + UnreadBinaries.PICKLE);
        }
        byColumns = header.text("fortran_order").equals("True");
        shape = header.get("shape").orElseThrow(NumpyArray::damaged).elements().stream()
                .mapToInt(size -> Integer.parseInt(
                        size.scalar().filter(text -> text.matches("\\d{1,9}")).orElseThrow(NumpyArray::damaged)))
                .toArray();
        if (shape.length > 2) {
            throw new InputException("this array has " + shape.length
                    + " dimensions; save one matrix or list. Terms of three or more spins are not read");
        }
        this.data = data.order(code.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    static NumpyArray of(FileContent file) {
        ByteBuffer in = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        if (!file.has(0, SIGNATURE) || in.limit() < 12) {
            throw damaged();
        }
        int start = in.get(6) == 1 ? 10 : 12;
        int length = start == 10 ? Short.toUnsignedInt(in.getShort(8)) : in.getInt(8);
        if (length < 0
                || length > MAX_HEADER
                || start + length > in.limit()
                || !(LiteralParser.parse(new String(file.bytes(), start, length, StandardCharsets.UTF_8))
                        instanceof Literal.Pairs header)) {
            throw damaged();
        }
        return new NumpyArray(header, in.position(start + length).slice());
    }

    /** Returns the characters of an array that is one ASCII string. */
    String string() {
        return StandardCharsets.ISO_8859_1.decode(data.duplicate()).toString().replace("\0", "");
    }

    /** Returns all values, row by row. */
    List<String> values() {
        NumberType numbers = NumberType.of(type);
        if ((long) rows() * columns() * numbers.bytes() != data.limit()) {
            throw damaged();
        }
        return new AbstractList<>() {
            @Override
            public String get(int k) {
                int place = byColumns ? k % columns() * rows() + k / columns() : k;
                return numbers.text(data, place * numbers.bytes());
            }

            @Override
            public int size() {
                return rows() * columns();
            }
        };
    }

    /** A vector becomes one column. */
    CharSequence asTable() {
        return joined("", " ", "\n");
    }

    CharSequence asLiteral() {
        return switch (shape.length) {
            case 0 -> joined("", "", "");
            case 1 -> "[" + joined("", "", ",") + "]";
            default -> "[" + joined("[", ",", "],\n") + "]";
        };
    }

    private CharSequence joined(String before, String between, String after) {
        List<String> values = values();
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < values.size(); k++) {
            text.append(k % columns() == 0 ? before : between)
                    .append(values.get(k))
                    .append((k + 1) % columns() == 0 ? after : "");
            FileContent.requireRoom(text);
        }
        return text;
    }

    private int rows() {
        return shape.length == 0 ? 1 : shape[0];
    }

    private int columns() {
        return shape.length < 2 ? 1 : shape[1];
    }

    static InputException damaged() {
        return new InputException("the numpy array is damaged or cut short");
    }
}
