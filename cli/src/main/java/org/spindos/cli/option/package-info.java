/** The options that several commands share, and the parsing of their values. */
@NullMarked
package org.spindos.cli.option;

import org.jspecify.annotations.NullMarked;
