/** The readers and writers of results, and the reader of reference tables of counts. */
@NullMarked
package org.spindos.formats.internal.result;

import org.jspecify.annotations.NullMarked;
