/** Runs the commands for another program, such as the Python package, which talks to it in lines of JSON. */
@NullMarked
package org.spindos.cli.bridge;

import org.jspecify.annotations.NullMarked;
