/** Gets independent tasks done, on this machine or on a cluster. */
@NullMarked
package org.spindos.runtime.internal.dispatch;

import org.jspecify.annotations.NullMarked;
