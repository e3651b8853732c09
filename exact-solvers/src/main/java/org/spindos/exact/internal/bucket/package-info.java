/** Bucket elimination: sums out one spin after another, in dense tables. */
@NullMarked
package org.spindos.exact.internal.bucket;

import org.jspecify.annotations.NullMarked;
