package org.spindos.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.spindos.cli.bridge.CommandBridge;

/** The process behind the Python package. It ends when its standard input does. */
public final class BridgeMain {
    private BridgeMain() {}

    public static void main(String[] args) throws IOException {
        Main.configureLibraries();
        InputStream requests = System.in;
        // A plugin that prints or reads must not disturb the exchange.
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        // Without one of its threads, the process could leave a call unanswered.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            try {
                System.err.println(failure);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        });
        CommandBridge.serve(requests, new FileOutputStream(FileDescriptor.out));
        System.exit(0);
    }
}
