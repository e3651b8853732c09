package org.spindos.estimators.internal;

import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.model.Instance;
import org.spindos.model.Spectrum;

/** The choice of how much of the spectrum to sample. */
public final class Coverage {
    public static final Parameter<Spectrum> SPECTRUM = Parameter.choice(
                    "spectrum",
                    "lower samples only from beta = 0 downwards, and leaves out the highest levels",
                    Spectrum.class)
            .withDefault(Spectrum.WHOLE);

    /** Nearly all states lie within this many {@linkplain Instance#spread() spreads} of the mean energy. */
    public static final double BULK_SPREADS = 5;

    private Coverage() {}

    /** Returns what a run will cover. The lower half of a symmetric spectrum gives all of it. */
    public static Spectrum of(Instance instance, Parameters parameters) {
        return instance.isMirrorSymmetric() ? Spectrum.WHOLE : parameters.get(SPECTRUM);
    }
}
