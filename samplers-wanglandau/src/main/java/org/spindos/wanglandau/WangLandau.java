package org.spindos.wanglandau;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import org.spindos.api.Parameter;
import org.spindos.model.Spectrum;
import org.spindos.sampling.ResumableSampler;
import org.spindos.sampling.RunContext;
import org.spindos.sampling.SamplerRun;
import org.spindos.sampling.SharedParameters;

/**
 * Wang-Landau sampling with the 1/t schedule of Belardinelli and Pereyra, in overlapping energy windows whose walkers
 * exchange states.
 *
 * <p>A short anneal and a pre-run discover the levels and place the windows. The whole is done in several independent repeats,
 * which give the error bars; each four of them are a unit of parallel work. Without a sweep back end, there is no anneal.
 */
public final class WangLandau extends ResumableSampler {
    /** How ln f falls. */
    public enum Scheme {
        /** It halves whenever every level was visited, until it meets N_E / t, and then follows that. */
        ONE_OVER_T,
        /** It halves whenever the histogram is flat. The error then saturates. */
        ORIGINAL
    }

    /** How a walker's weights are read at the end. The choice does not change the walk. */
    public enum Estimator {
        /** Without the first quarter to half of phase 2, whose error would bias all repeats alike. */
        LATE,
        /** As they stand, as in the paper. The error bars then miss a bias that falls as 1 / t. */
        FINAL
    }

    public static final Parameter<Estimator> ESTIMATOR = Parameter.choice(
                    "estimator",
                    "late takes the early error out of the weights; final reads them as the paper does",
                    Estimator.class)
            .withDefault(Estimator.LATE);

    public static final Parameter<Scheme> SCHEME =
            Parameter.choice("scheme", "How ln f falls", Scheme.class).withDefault(Scheme.ONE_OVER_T);

    /** The least visits of a level, over their mean, that the original scheme calls flat. */
    public static final Parameter<Double> FLATNESS = Parameter.real(
                    "flatness", "The least share of the mean visits that the original scheme calls flat", 0.01, 0.999)
            .withDefault(0.8);

    /** Ranges of energy, as in {@code -900:-500,-550:50}. An end may be left out, or be written {@code E0+1200}. */
    public static final Parameter<String> WINDOWS = Parameter.text(
            "windows",
            "Energy windows; auto places them from the pre-run",
            "ranges such as :-500,-550:50 or :E0+1200,E0+1100:",
            WindowText::isValid);

    public static final Parameter<Integer> REPEATS = Parameter.integer(
                    "repeats", "Independent repeats, which give the errors; each four use a thread", 2, 4096)
            .withDefault(8);

    /** The flips of the anneal that finds the lowest levels. With 0, the pre-run alone does, as in the paper. */
    public static final Parameter<Double> ANNEAL_FLIPS = Parameter.real(
            "anneal-flips",
            "Flips of the anneal that finds the lowest levels; auto takes 5% of the budget, and 0 is the paper's way",
            0,
            1e15);

    /** The width of the bins, in the instance's own energies. */
    public static final Parameter<Double> BIN_WIDTH = SharedParameters.BIN_WIDTH;

    /** Whether to sample the highest levels too. */
    public static final Parameter<Spectrum> SPECTRUM = SharedParameters.SPECTRUM;

    public WangLandau() {}

    @Override
    public String name() {
        return "wl";
    }

    /** The anneal is too short to repay a device's driver, and can do without any back end. */
    @Override
    public boolean usesBackend() {
        return false;
    }

    @Override
    public String description() {
        return "Wang-Landau 1/t, in windows with replica exchange";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return SharedParameters.after(
                SCHEME, ESTIMATOR, FLATNESS, WINDOWS, REPEATS, ANNEAL_FLIPS, SharedParameters.SCHEDULE);
    }

    @Override
    protected SamplerRun start(RunContext context) {
        return WangLandauRun.start(context);
    }

    @Override
    protected SamplerRun restore(RunContext context, DataInput in, int version) throws IOException {
        return WangLandauRun.restore(context, in, version);
    }

    @Override
    protected int stateVersion() {
        return 2;
    }
}
