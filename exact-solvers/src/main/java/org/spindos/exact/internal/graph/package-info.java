/** Distances and minimum cuts in graphs, from which the solvers choose their orders of elimination. */
@NullMarked
package org.spindos.exact.internal.graph;

import org.jspecify.annotations.NullMarked;
