package org.spindos.runtime;

import org.spindos.model.Instance;

/**
 * An instance that a generator drew.
 *
 * @param seed the seed that draws it again
 */
public record GeneratedInstance(Instance instance, long seed) {}
