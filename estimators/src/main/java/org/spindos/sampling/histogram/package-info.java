/** Turns energy histograms at several temperatures into a density of states with jackknife errors. Start at {@link org.spindos.sampling.histogram.MultiHistogram}. */
@NullMarked
package org.spindos.sampling.histogram;

import org.jspecify.annotations.NullMarked;
