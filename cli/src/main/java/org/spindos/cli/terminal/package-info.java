/** Standard output and standard error: results, warnings, logs and progress. */
@NullMarked
package org.spindos.cli.terminal;

import org.jspecify.annotations.NullMarked;
