/** Recovers the counts from values of the partition function, a polynomial, modulo many primes. */
@NullMarked
package org.spindos.exact.internal.polynomial;

import org.jspecify.annotations.NullMarked;
