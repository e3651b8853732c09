package org.spindos.api;

import java.util.List;

/**
 * What all services share. An implementation is public, has a public constructor without arguments, is safe to call
 * from several threads, and is listed in {@code META-INF/services} under its service interface.
 */
public interface Plugin {
    /** Returns the name by which users choose it: lower case, with hyphens. */
    String name();

    /** Returns one line for listings. */
    String description();

    /** Returns every parameter that it accepts. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
