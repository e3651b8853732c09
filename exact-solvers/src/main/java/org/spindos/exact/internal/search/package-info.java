/** Branch and bound. */
@NullMarked
package org.spindos.exact.internal.search;

import org.jspecify.annotations.NullMarked;
