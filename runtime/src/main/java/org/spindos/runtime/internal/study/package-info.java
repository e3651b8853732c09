/** Studies: instances x methods x seeds from one file, run here or on a cluster, and summed up. Internal: it may change in any release. */
@NullMarked
package org.spindos.runtime.internal.study;

import org.jspecify.annotations.NullMarked;
