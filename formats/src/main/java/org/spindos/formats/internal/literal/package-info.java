/** Values as Python prints them. */
@NullMarked
package org.spindos.formats.internal.literal;

import org.jspecify.annotations.NullMarked;
