/** Decodes input files, and splits text into rows, cells and numbers in any dialect. */
@NullMarked
package org.spindos.formats.internal.text;

import org.jspecify.annotations.NullMarked;
