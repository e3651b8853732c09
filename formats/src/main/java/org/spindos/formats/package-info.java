/** Reading and writing instances and results. */
@NullMarked
package org.spindos.formats;

import org.jspecify.annotations.NullMarked;
