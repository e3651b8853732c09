/** The readers of an annealer's samples. */
@NullMarked
package org.spindos.formats.internal.sample;

import org.jspecify.annotations.NullMarked;
