package org.spindos.api;

import org.spindos.model.Graph;
import org.spindos.model.InputException;
import org.spindos.model.Instance;

/** Draws instances on a graph. */
public interface InstanceGenerator extends Plugin {
    /**
     * Returns an instance with the graph's nodes. The same arguments always give the same instance.
     *
     * @throws InputException if the parameters cannot be met on this graph
     */
    Instance generate(Graph graph, Parameters parameters, long seed);
}
