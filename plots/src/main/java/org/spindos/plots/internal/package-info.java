/** What each figure shows, and its drawing with JFreeChart. Internal: it may change in any release. */
@NullMarked
package org.spindos.plots.internal;

import org.jspecify.annotations.NullMarked;
