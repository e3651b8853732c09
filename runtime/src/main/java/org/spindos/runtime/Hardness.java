package org.spindos.runtime;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spindos.api.Equilibration;
import org.spindos.api.Result;
import org.spindos.model.Measurement;
import org.spindos.model.Table;
import org.spindos.runtime.internal.ColdestStage;

/** How hard an instance is to equilibrate: the relaxation time tau of parallel tempering, and rho_t of population annealing. Immutable. */
public final class Hardness {
    /** The paper's class k holds the times from 10^k to this many times 10^k. */
    private static final double CLASS_WIDTH = 3;

    private static final int LOWEST_CLASS = 3;

    private final Result tempering;
    private final Result annealing;

    Hardness(Result tempering, Result annealing) {
        this.tempering = tempering;
        this.annealing = annealing;
    }

    /** Returns the whole result of the tempering. */
    public Result tempering() {
        return tempering;
    }

    /** Returns the whole result of the annealing. */
    public Result annealing() {
        return annealing;
    }

    /** Returns the seed that repeats both runs. */
    public long seed() {
        return origin(tempering).seed();
    }

    /** Returns the lowest energy that either run saw. */
    public double lowestEnergy() {
        return Math.min(origin(tempering).lowestEnergy(), origin(annealing).lowestEnergy());
    }

    /** Returns the exponential autocorrelation time of a replica's temperature index, in sweeps, unless the run was too short. */
    public Optional<Measurement> tau() {
        double tau = relaxation("tau");
        return Double.isNaN(tau) ? Optional.empty() : Optional.of(new Measurement(tau, relaxation("error")));
    }

    /** Returns a lower bound on tau, if the run was too short to measure it. */
    public OptionalDouble tauLowerBound() {
        return tau().isPresent() ? OptionalDouble.empty() : OptionalDouble.of(relaxation("lowerBound"));
    }

    /** Names the paper's class k, for 10^k &le; tau &le; 3 x 10^k, as in "k = 4", "k = 5 or harder" or "unknown". */
    public String hardnessClass() {
        return tau().map(found -> classOf(found.value())).orElseGet(() -> classAbove(relaxation("lowerBound")));
    }

    /** Returns the mean square family size at {@link #beta()}. */
    public double rhoT() {
        return ColdestStage.of(table(annealing, "temperatures")).rhoT();
    }

    /** Returns the last inverse temperature of the annealing: 5 over the largest |J| or |h|. */
    public double beta() {
        return ColdestStage.of(table(annealing, "temperatures")).beta();
    }

    /** Returns the number of replicas that the annealing began with. */
    public long population() {
        return Math.round(table(annealing, "temperatures").column("population")[0]);
    }

    /** Tells whether the population exceeds 100 rho_t. If not, rho_t is probably an underestimate. */
    public boolean rhoTTrusted() {
        return (double) population() > Equilibration.MIN_FAMILIES * rhoT();
    }

    static String classOf(double tau) {
        int k = (int) Math.floor(Math.log10(tau));
        if (k < LOWEST_CLASS) {
            return "easier than k = " + LOWEST_CLASS;
        }
        return tau <= CLASS_WIDTH * Math.pow(10, k) ? "k = " + k : "between k = " + k + " and k = " + (k + 1);
    }

    private static String classAbove(double bound) {
        return bound > CLASS_WIDTH * Math.pow(10, LOWEST_CLASS)
                ? "k = " + (int) Math.ceil(Math.log10(bound / CLASS_WIDTH)) + " or harder"
                : "unknown";
    }

    private double relaxation(String column) {
        return table(tempering, "relaxation").column(column)[0];
    }

    private static Table table(Result result, String name) {
        return Objects.requireNonNull(origin(result).diagnostics().get(name));
    }

    private static Result.Sampled origin(Result result) {
        return (Result.Sampled) result.origin();
    }
}
