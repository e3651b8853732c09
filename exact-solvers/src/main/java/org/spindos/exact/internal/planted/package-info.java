/** The lowest levels of planted instances, by elimination in sparse tables. */
@NullMarked
package org.spindos.exact.internal.planted;

import org.jspecify.annotations.NullMarked;
