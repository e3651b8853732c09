/** Turns the record of the anneals into an estimate. */
@NullMarked
package org.spindos.epa.internal.analysis;

import org.jspecify.annotations.NullMarked;
