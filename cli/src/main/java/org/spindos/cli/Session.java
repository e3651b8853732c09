package org.spindos.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import org.spindos.api.Cancellation;
import org.spindos.runtime.Spindos;

/**
 * What one invocation's command works with.
 *
 * @param hasWorkToSave set while an interrupted command would save or write something, and so must be given time
 */
record Session(Terminal terminal, Cancellation cancellation, AtomicBoolean hasWorkToSave) {
    Session(Terminal terminal, Cancellation cancellation) {
        this(terminal, cancellation, new AtomicBoolean());
    }

    /** Finds and wires the plugins, which help and mistyped options never wait for. */
    Spindos spindos() {
        return Spindos.create();
    }
}
