/** Figures that follow from results: an annealer's temperature and fairness, comparisons, and the findings of studies. */
@NullMarked
package org.spindos.analysis;

import org.jspecify.annotations.NullMarked;
