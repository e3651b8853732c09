package org.spindos.cli;

import org.spindos.api.Cancellation;
import org.spindos.runtime.Spindos;

/** What one invocation's command works with. */
record Session(Terminal terminal, Cancellation cancellation) {

    /** Finds and wires the plugins, which help and mistyped options never wait for. */
    Spindos spindos() {
        return Spindos.create();
    }
}
