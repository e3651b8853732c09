/** Draws, lowest states and thermal averages from a sampler's replicas. Start at {@link org.spindos.sampling.states.StateSampler}. */
@NullMarked
package org.spindos.sampling.states;

import org.jspecify.annotations.NullMarked;
