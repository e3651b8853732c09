package org.spindos.runtime.internal.parts;

import org.spindos.api.Budget;
import org.spindos.model.Instance;

/**
 * An estimate in parts, with all that was left open settled.
 *
 * @param budget that of the whole; with a precision, a cap
 * @param earlierSeconds the time spent before the checkpoint from which it continues
 */
public record PartsRequest(
        Instance instance, PartSettings settings, Division division, Budget budget, long seed, double earlierSeconds) {}
