/** What the hardness protocol and studies share. Internal: it may change in any release. */
@NullMarked
package org.spindos.runtime.internal;

import org.jspecify.annotations.NullMarked;
