/** What the built-in samplers share. It is internal: its types are public for them alone, and may change. */
@NullMarked
package org.spindos.estimators.internal;

import org.jspecify.annotations.NullMarked;
