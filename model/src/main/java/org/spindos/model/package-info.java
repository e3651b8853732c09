/** Graphs, Ising instances, densities of states, and pure functions of them. */
@NullMarked
package org.spindos.model;

import org.jspecify.annotations.NullMarked;
