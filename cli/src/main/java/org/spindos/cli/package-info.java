/** The command line. Its commands and options are the interface; these classes are not. */
@NullMarked
package org.spindos.cli;

import org.jspecify.annotations.NullMarked;
