/** Reads JSON documents value by value, and checks the format and version of our own. */
@NullMarked
package org.spindos.formats.internal.json;

import org.jspecify.annotations.NullMarked;
