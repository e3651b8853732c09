/** Draws a graph on the plane or the torus, from its list of edges. */
@NullMarked
package org.spindos.exact.internal.embedding;

import org.jspecify.annotations.NullMarked;
