/** The entry point for programs, {@link org.spindos.runtime.Spindos}, and the wiring of the installed plugins. */
@NullMarked
package org.spindos.runtime;

import org.jspecify.annotations.NullMarked;
