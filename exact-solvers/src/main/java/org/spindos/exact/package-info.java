/** Solvers that count states exactly. */
@NullMarked
package org.spindos.exact;

import org.jspecify.annotations.NullMarked;
