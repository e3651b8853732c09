/** Cools one population, and records what it measures. */
@NullMarked
package org.spindos.epa.internal.anneal;

import org.jspecify.annotations.NullMarked;
