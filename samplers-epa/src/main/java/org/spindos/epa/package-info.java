/** Entropic population annealing; start at {@link org.spindos.epa.EntropicPopulationAnnealing}. */
@NullMarked
package org.spindos.epa;

import org.jspecify.annotations.NullMarked;
