/** Parallel tempering and thermal hardness. */
@NullMarked
package org.spindos.tempering;

import org.jspecify.annotations.NullMarked;
