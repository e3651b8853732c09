/** Combines independent runs, and judges their evidence together. */
@NullMarked
package org.spindos.runtime.internal.merge;

import org.jspecify.annotations.NullMarked;
