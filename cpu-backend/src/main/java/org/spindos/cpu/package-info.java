/**
 * Sweeps on the processor, one bit per replica. {@code ScalarKernel} defines what a sweep does, and the vector kernel
 * gives the same bits faster.
 */
@NullMarked
package org.spindos.cpu;

import org.jspecify.annotations.NullMarked;
