package org.spindos.epa;

import org.spindos.estimators.Weighting;

/** How the histograms of a run become counts. The choice does not change the run. */
public enum Estimator {
    /** The paper's main one: free energies from the resampling factors, and all counts alike. */
    BASIC(Weighting.EQUAL),
    /** Free energies that solve the multi-histogram equations. The next three use them too. */
    SELF_CONSISTENT(Weighting.EQUAL),
    /** Each temperature's counts weighted by R_eff / R. */
    R_EFF(Weighting.EFFECTIVE_SIZE),
    /** Each count weighted by its jackknife variance. */
    VARIANCE(Weighting.VARIANCE),
    /** A level's counts weighted by their jackknife covariance. */
    COVARIANCE(Weighting.COVARIANCE),
    /** Free energies from both neighbours, less the noise that the offered flips explain. */
    TRANSITIONS(Weighting.EQUAL);

    private final Weighting weighting;

    Estimator(Weighting weighting) {
        this.weighting = weighting;
    }

    Weighting weighting() {
        return weighting;
    }
}
