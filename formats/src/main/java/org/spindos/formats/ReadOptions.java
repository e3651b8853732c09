package org.spindos.formats;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the caller knows about an instance file beyond its content. Immutable. */
public final class ReadOptions {
    private final @Nullable Sign sign;
    private final @Nullable InstanceFormat format;

    private ReadOptions(@Nullable Sign sign, @Nullable InstanceFormat format) {
        this.sign = sign;
        this.format = format;
    }

    /** Takes the format and the sign from the file. */
    public static ReadOptions defaults() {
        return new ReadOptions(null, null);
    }

    /** Gives the sign convention. Reading a file that states the other one is an error. */
    public ReadOptions withSign(Sign value) {
        return new ReadOptions(value, format);
    }

    /** Gives the format, {@code list} or {@code json}, so that it is not detected. */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(sign, InstanceFormat.named(name));
    }

    Optional<Sign> sign() {
        return Optional.ofNullable(sign);
    }

    Optional<InstanceFormat> format() {
        return Optional.ofNullable(format);
    }
}
