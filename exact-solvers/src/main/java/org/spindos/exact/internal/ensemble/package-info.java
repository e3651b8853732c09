/** The states and Boltzmann weights that the exact methods hand back. */
@NullMarked
package org.spindos.exact.internal.ensemble;

import org.jspecify.annotations.NullMarked;
