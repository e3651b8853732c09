/** Shares a budget among replicas, sweeps and temperatures. */
@NullMarked
package org.spindos.epa.internal.budget;

import org.jspecify.annotations.NullMarked;
