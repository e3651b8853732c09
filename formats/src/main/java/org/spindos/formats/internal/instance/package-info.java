/** The readers and writers of each format of instances. */
@NullMarked
package org.spindos.formats.internal.instance;

import org.jspecify.annotations.NullMarked;
