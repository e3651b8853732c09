/** Files of thermal averages. */
@NullMarked
package org.spindos.formats.internal.observable;

import org.jspecify.annotations.NullMarked;
