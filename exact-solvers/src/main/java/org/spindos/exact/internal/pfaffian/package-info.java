/** The partition function on the plane or the torus as a sum of Pfaffians, evaluated by nested dissection. */
@NullMarked
package org.spindos.exact.internal.pfaffian;

import org.jspecify.annotations.NullMarked;
