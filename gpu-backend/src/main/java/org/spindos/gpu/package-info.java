/** Sweeps in OpenCL C 1.2, with the population resident on the device. The kernels are resources of this package. */
@NullMarked
package org.spindos.gpu;

import org.jspecify.annotations.NullMarked;
