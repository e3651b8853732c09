/** Measurements of speed and accuracy, which {@code benchmarks/run} starts. Nothing here is meant for other programs. */
@NullMarked
package org.spindos.benchmarks;

import org.jspecify.annotations.NullMarked;
