package org.spindos.sampling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spindos.api.Checkpoint;
import org.spindos.model.State;

/** Arrays and lists in a checkpoint: a length, and then the elements. */
public final class CheckpointData {
    private CheckpointData() {}

    /**
     * Writes one element.
     *
     * @param <T> its type
     */
    public interface Saver<T> {
        void write(T element, DataOutput out) throws IOException;
    }

    public static <T> void write(DataOutput out, List<T> list, Saver<T> saver) throws IOException {
        out.writeInt(list.size());
        for (T element : list) {
            saver.write(element, out);
        }
    }

    public static void write(DataOutput out, int[] values) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * (values.length + 1)).putInt(values.length);
        bytes.asIntBuffer().put(values);
        out.write(bytes.array());
    }

    public static void write(DataOutput out, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length)
                .putInt(values.length);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
    }

    public static void write(DataOutput out, State state) throws IOException {
        write(out, IntStream.range(0, state.size()).map(state::spin).toArray());
    }

    public static <T> List<T> readList(DataInput in, Checkpoint.Loader<T> loader) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            list.add(loader.readFrom(in));
        }
        return list;
    }

    public static int[] readInts(DataInput in) throws IOException {
        int[] values = new int[in.readInt()];
        read(in, Integer.BYTES * values.length).asIntBuffer().get(values);
        return values;
    }

    public static double[] readDoubles(DataInput in) throws IOException {
        double[] values = new double[in.readInt()];
        read(in, Double.BYTES * values.length).asDoubleBuffer().get(values);
        return values;
    }

    public static State readState(DataInput in) throws IOException {
        return State.of(readInts(in));
    }

    private static ByteBuffer read(DataInput in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
