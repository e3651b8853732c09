/** Counts by visiting every state in Gray-code order. */
@NullMarked
package org.spindos.exact.internal.enumeration;

import org.jspecify.annotations.NullMarked;
