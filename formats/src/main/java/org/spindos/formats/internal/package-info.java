/** Writing that the modules of spindos share. Internal: it may change in any release. */
@NullMarked
package org.spindos.formats.internal;

import org.jspecify.annotations.NullMarked;
