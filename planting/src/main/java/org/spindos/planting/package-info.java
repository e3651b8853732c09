/** Instance generators. */
@NullMarked
package org.spindos.planting;

import org.jspecify.annotations.NullMarked;
