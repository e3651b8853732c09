/**
 * Internal to spindos, and not a stable interface: the order of a sweep, its random streams and its flip decisions. The
 * built-in back ends share them, which is why they give the same bits.
 */
@NullMarked
package org.spindos.sweeps.internal;

import org.jspecify.annotations.NullMarked;
