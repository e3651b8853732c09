/** The closed form of the uniform ferromagnet on a torus. */
@NullMarked
package org.spindos.exact.internal.beale;

import org.jspecify.annotations.NullMarked;
