/** One class for each command, which turns its options into a Java call and hands the result to a summary. */
@NullMarked
package org.spindos.cli.command;

import org.jspecify.annotations.NullMarked;
