/** Charts and report pages: {@link org.spindos.plots.ResultReport} and {@link org.spindos.plots.StudyReport}. */
@NullMarked
package org.spindos.plots;

import org.jspecify.annotations.NullMarked;
