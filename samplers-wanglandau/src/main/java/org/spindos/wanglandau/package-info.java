/** Wang-Landau sampling. */
@NullMarked
package org.spindos.wanglandau;

import org.jspecify.annotations.NullMarked;
