/** Arithmetic modulo primes, interpolation, and Chinese remaindering. */
@NullMarked
package org.spindos.exact.internal.modular;

import org.jspecify.annotations.NullMarked;
