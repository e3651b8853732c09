package org.spindos.runtime.internal.dispatch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.spindos.api.Cancellation;
import org.spindos.model.InputException;

/** The service by which {@code spark-runner} is found, where it is installed. */
public interface Cluster {
    /** Where a cluster is, its own configuration, and the jars to send to its machines. */
    record Settings(String master, Map<String, String> configuration, List<Path> jars) {
        public Settings {
            configuration = Map.copyOf(configuration);
            jars = List.copyOf(jars);
        }
    }

    /** A dispatcher that connects when it is first used, and stays connected until it is closed. */
    interface Connection extends Dispatcher {
        /** Returns how many tasks can run at once; 0 if none can. The first call waits for the machines to report. */
        int slots(Cancellation cancellation);
    }

    static Cluster installed() {
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(() -> new InputException("--master needs Spark, which is not on the class path; start"
                        + " ./spindos from a checkout, or use spark-submit"));
    }

    Connection connect(Settings settings);
}
