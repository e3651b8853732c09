/** Compressed files and binary formats, which become text for the other readers. */
@NullMarked
package org.spindos.formats.internal.binary;

import org.jspecify.annotations.NullMarked;
