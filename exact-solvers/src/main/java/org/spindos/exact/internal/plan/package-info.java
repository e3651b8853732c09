/** What the plans of all solvers share: limits on resources, connected components, and checks of the counts. */
@NullMarked
package org.spindos.exact.internal.plan;

import org.jspecify.annotations.NullMarked;
