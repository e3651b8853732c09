/** Exact draws, lowest states and thermal averages: picks the methods, and joins the components. */
@NullMarked
package org.spindos.exact.internal.finder;

import org.jspecify.annotations.NullMarked;
