/** The service interfaces that plugins implement, and the values that pass through them. */
@NullMarked
package org.spindos.api;

import org.jspecify.annotations.NullMarked;
