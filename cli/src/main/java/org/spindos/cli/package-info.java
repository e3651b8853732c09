/** The command line's entry point. The command line only parses and prints: the libraries do the work. */
@NullMarked
package org.spindos.cli;

import org.jspecify.annotations.NullMarked;
