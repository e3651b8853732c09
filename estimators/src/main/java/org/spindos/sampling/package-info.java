/** What a sampler builds on. Start at {@link org.spindos.sampling.ResumableSampler}. */
@NullMarked
package org.spindos.sampling;

import org.jspecify.annotations.NullMarked;
