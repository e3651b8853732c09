package org.spindos.runtime.internal.parts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Plugin;
import org.spindos.model.InputException;
import org.spindos.runtime.internal.dispatch.Cluster;

/**
 * Whether and how an estimate is built from several runs.
 *
 * @param precision the error of the lowest level at which to stop
 * @param parts the runs in a round
 */
public record Division(Optional<Double> precision, Optional<Integer> parts, Optional<Cluster.Settings> cluster) {
    /** One ordinary run. */
    public static final Division NONE = new Division(Optional.empty(), Optional.empty(), Optional.empty());

    static final int MAX_PARTS = 10_000;
    static final Parameter<Double> PRECISION = Parameter.real("precision", "The error at which to stop", 1e-9, 1e9);
    static final Parameter<Integer> PARTS = Parameter.integer("parts", "The runs in a round", 1, MAX_PARTS);

    /** Declares the two, so that they are read and checked as a sampler's parameters are. */
    private record Declarations(String name, String description, List<Parameter<?>> parameters) implements Plugin {}

    public Division withPrecision(double error) {
        if (!(error > 0) || Double.isInfinite(error)) {
            throw new InputException("the precision is an error of ln Omega above 0, such as 0.05, not " + error);
        }
        return new Division(
                Optional.of(Parameters.defaults().with(PRECISION, error).get(PRECISION)), parts, cluster);
    }

    public Division withParts(int count) {
        if (count < 1 || count > MAX_PARTS) {
            throw new InputException("the number of parts must lie between 1 and " + MAX_PARTS + ", not " + count);
        }
        return new Division(precision, Optional.of(count), cluster);
    }

    public Division withCluster(Cluster.Settings settings) {
        return new Division(precision, parts, Optional.of(settings));
    }

    /** Returns the settings that are meant for the sampler. It keeps any name that it declares itself. */
    public static Map<String, Object> samplerSettings(Plugin sampler, Map<String, Object> settings) {
        Map<String, Object> rest = new TreeMap<>(settings);
        rest.keySet().removeIf(name -> isReserved(name) && !declares(sampler, name));
        return rest;
    }

    /** Adds what a result's parameters say of its division, and refuses what contradicts it. */
    public Division withSettings(Plugin sampler, Map<String, Object> settings) {
        Map<String, Object> own = new TreeMap<>(settings);
        own.keySet().removeAll(samplerSettings(sampler, settings).keySet());
        Parameters given = Parameters.of(new Declarations("sample", "", List.of(PRECISION, PARTS)), own);
        Division all = new Division(either(PRECISION, precision, given), either(PARTS, parts, given), cluster);
        if (!all.equals(NONE) && (declares(sampler, PRECISION.name()) || declares(sampler, PARTS.name()))) {
            throw new InputException(sampler.name() + " has a parameter of its own named precision or parts, so a"
                    + " result could not record how it was divided into runs");
        }
        if (all.precision.isPresent()) {
            requireOpenLength(
                    Parameters.of(sampler, samplerSettings(sampler, settings)).toMap());
        }
        return all;
    }

    private static void requireOpenLength(Map<String, Object> parameters) {
        if (parameters.containsKey("schedule")) {
            throw new InputException("a schedule fixes the length of a run, which a precision must choose; give one");
        }
        if (parameters.containsKey("population") && parameters.containsKey("sweeps")) {
            throw new InputException(
                    "population and sweeps fix the length of a run; leave one open to meet a precision");
        }
    }

    private static <T> Optional<T> either(Parameter<T> parameter, Optional<T> option, Parameters given) {
        Optional<T> setting = given.find(parameter);
        if (option.isPresent() && setting.isPresent() && !option.equals(setting)) {
            throw new InputException(
                    "'" + parameter + "' is given twice, as " + option.get() + " and as " + setting.get());
        }
        return option.or(() -> setting);
    }

    private static boolean isReserved(String name) {
        return name.equals(PRECISION.name()) || name.equals(PARTS.name());
    }

    private static boolean declares(Plugin sampler, String name) {
        return sampler.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(name));
    }
}
