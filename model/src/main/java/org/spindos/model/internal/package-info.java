/** Helpers that the modules of spindos share. Internal: they may change in any release. */
@NullMarked
package org.spindos.model.internal;

import org.jspecify.annotations.NullMarked;
