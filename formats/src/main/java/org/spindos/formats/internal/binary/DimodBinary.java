package org.spindos.formats.internal.binary;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.literal.LiteralParser;
import org.spindos.model.InputException;

/** Turns what dimod's {@code BinaryQuadraticModel.to_file()} writes, in version 1 or 2, into dimod's JSON. */
final class DimodBinary {
    static final String SIGNATURE = "DIMODBQM";

    private final ByteBuffer in;

    private DimodBinary(byte[] bytes) {
        in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(SIGNATURE.length());
    }

    static CharSequence asJson(byte[] bytes) {
        try {
            return new DimodBinary(bytes).read();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NumberFormatException e) {
            throw damaged();
        }
    }

    private CharSequence read() {
        int version = in.get();
        in.get();
        if (version != 1 && version != 2) {
            throw new InputException("this dimod file has version " + version
                    + ", but only 1 and 2 are known; save to_serializable() as JSON");
        }
        if (!(section() instanceof Literal.Pairs header)) {
            throw damaged();
        }
        NumberType bias = NumberType.of(header.text("dtype"));
        NumberType index = NumberType.of(header.text("itype"));
        NumberType start = NumberType.of(header.text("ntype"));
        List<Integer> shape = header.get("shape").orElseThrow(DimodBinary::damaged).elements().stream()
                .map(size -> Integer.valueOf(size.scalar().orElse("")))
                .toList();
        int variables = shape.get(0);
        if (variables < 0 || variables > in.remaining()) {
            throw damaged();
        }
        String offset = value(bias);
        StringJoiner linear = list();
        long[] starts = new long[variables + 1];
        for (int v = 0; v < variables; v++) {
            starts[v] = whole(start);
            linear.add(value(bias));
        }
        starts[variables] = 2L * shape.get(1);
        StringJoiner heads = list();
        StringJoiner tails = list();
        StringJoiner quadratic = list();
        for (int v = 0; v < variables; v++) {
            for (long k = starts[v]; k < starts[v + 1]; k++) {
                long other = whole(index);
                String coupling = value(bias);
                // Each interaction is stored at both of its ends.
                if (other <= v) {
                    heads.add(Long.toString(other));
                    tails.add(Integer.toString(v));
                    quadratic.add(coupling);
                }
            }
        }
        String labels = labels(header, version, variables);
        if (in.hasRemaining()) {
            throw damaged();
        }
        return "{\"linear_biases\": " + linear + ", \"quadratic_biases\": " + quadratic + ", \"quadratic_head\": "
                + heads
                + ", \"quadratic_tail\": " + tails + ", \"num_interactions\": " + shape.get(1) + ", \"offset\": "
                + offset
                + ", \"variable_type\": " + JsonOutput.string(header.text("vartype")) + ", \"variable_labels\": "
                + labels + "}";
    }

    private String labels(Literal.Pairs header, int version, int variables) {
        if (version == 1) {
            return header.get("variables").orElseThrow(DimodBinary::damaged).toJson();
        }
        if (!header.text("variables").equals("true")) {
            return JsonOutput.list(IntStream.range(0, variables).mapToObj(Integer::toString));
        }
        if (!string(4).equals("VARS")) {
            throw damaged();
        }
        return section().toJson();
    }

    private Literal section() {
        return LiteralParser.parse(string(in.getInt()));
    }

    private String string(int length) {
        return new String(in.array(), advance(length), length, StandardCharsets.UTF_8);
    }

    private String value(NumberType type) {
        return type.text(in, advance(type.bytes()));
    }

    private long whole(NumberType type) {
        return type.whole(in, advance(type.bytes()));
    }

    /** Returns the place before the step. */
    private int advance(int bytes) {
        if (bytes < 0 || bytes > in.remaining()) {
            throw damaged();
        }
        return in.position(in.position() + bytes).position() - bytes;
    }

    private static StringJoiner list() {
        return new StringJoiner(",", "[", "]");
    }

    private static InputException damaged() {
        return new InputException("the dimod file is damaged or cut short");
    }
}
