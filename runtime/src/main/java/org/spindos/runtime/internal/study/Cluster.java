package org.spindos.runtime.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The service by which {@code spark-runner} is found, where it is installed. */
public interface Cluster {
    /** Where a cluster is, its own configuration, and the jars to send to its machines. */
    record Settings(String master, Map<String, String> configuration, List<Path> jars) {}

    /** Returns a dispatcher that connects when it is given tasks. */
    Dispatcher connect(Settings settings);
}
