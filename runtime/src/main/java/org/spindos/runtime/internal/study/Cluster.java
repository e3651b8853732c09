package org.spindos.runtime.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The service by which {@code spark-runner} is found, where it is installed. */
public interface Cluster {
    /**
     * Returns a dispatcher that connects when it is given tasks.
     *
     * @param settings the cluster's own configuration
     * @param jars what its machines need to run spindos and its plugins, unless they have it already
     */
    Dispatcher connect(String master, Map<String, String> settings, List<Path> jars);
}
