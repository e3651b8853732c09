/** Studies: instances x methods x seeds from one file, run here or on a cluster, and summed up. Start at {@code Study}. */
@NullMarked
package org.spindos.runtime.study;

import org.jspecify.annotations.NullMarked;
