/** What the commands print, and the fields of the tables that they write. */
@NullMarked
package org.spindos.cli.summary;

import org.jspecify.annotations.NullMarked;
