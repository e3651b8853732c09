package org.spindos.formats.internal.result;

import static org.spindos.formats.internal.json.JsonInput.required;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Result;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Correlations;
import org.spindos.model.DensityOfStates;
import org.spindos.model.InputException;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.model.Table;

/** Reads a result from JSON. Unknown members are skipped, so that a version can gain some. */
public final class ResultJsonReader {
    private static final Pattern COUNT = Pattern.compile("[1-9][0-9]{0,399999}");

    private @Nullable String method;
    private @Nullable Integer spins;
    private @Nullable String fingerprint;
    private Map<String, Object> parameters = Map.of();
    private @Nullable Double seconds;
    private List<String> warnings = List.of();
    private @Nullable List<Level> levels;
    private OptionalDouble binWidth = OptionalDouble.empty();

    private Correlations correlations = Correlations.none();
    private Spectrum spectrum = Spectrum.WHOLE;
    private @Nullable List<Long> seeds;
    private OptionalDouble advisedFlips = OptionalDouble.empty();
    private @Nullable String backend;
    private @Nullable Long seed;
    private OptionalLong budget = OptionalLong.empty();
    private @Nullable Long flips;
    private @Nullable Double lowestEnergy;
    private @Nullable State lowestState;
    private Map<String, Table> diagnostics = Map.of();

    private @Nullable String description;
    private @Nullable Boolean complete;

    private ResultJsonReader() {}

    public static Result read(Source source) {
        JsonKind.RESULT.check(source);
        return JsonInput.parse(source, new ResultJsonReader()::readResult);
    }

    private Result readResult(JsonInput in) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            readMember(name, in);
        }
        Result result = new Result(
                required(method, "method"),
                required(spins, "spins"),
                required(fingerprint, "fingerprint"),
                parameters,
                required(seconds, "seconds"),
                warnings,
                new DensityOfStates(required(levels, "levels"), binWidth, correlations).withSpectrum(spectrum),
                origin());
        in.endDocument();
        return result;
    }

    private void readMember(String name, JsonInput in) throws IOException {
        switch (name) {
            case "method" -> method = in.string();
            case "instance" -> readInstance(in);
            case "parameters" -> parameters = in.map(ResultJsonReader::parameter);
            case "seconds" -> seconds = in.real();
            case "warnings" -> warnings = in.list(JsonInput::string);
            case "levels" -> levels = in.list(ResultJsonReader::level);
            case "binWidth" -> binWidth = OptionalDouble.of(width(in));
            case "correlations" -> correlations = Correlations.ofRounded(in.list(ResultJsonReader::direction));
            case "spectrum" -> spectrum = spectrum(in.string());
            case "seeds" -> seeds = in.list(JsonInput::whole);
            case "advisedFlips" -> advisedFlips = OptionalDouble.of(in.real());
            case "backend" -> backend = in.string();
            case "seed" -> seed = in.whole();
            case "budget" -> budget = OptionalLong.of(in.whole());
            case "flips" -> flips = in.whole();
            case "lowestEnergy" -> lowestEnergy = in.real();
            case "lowestState" -> lowestState = in.state();
            case "diagnostics" -> diagnostics = in.map(ResultJsonReader::table);
            case "description" -> description = in.string();
            case "complete" -> complete = in.bool();
            default -> in.skip();
        }
    }

    private void readInstance(JsonInput in) throws IOException {
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "spins" -> spins = in.spinCount();
                case "fingerprint" -> fingerprint = in.string();
                default -> in.skip();
            }
        }
    }

    private Result.Origin origin() {
        if (description != null) {
            return new Result.Counted(required(description, "description"), required(complete, "complete"));
        }
        State state = required(lowestState, "lowestState");
        if (state.size() != required(spins, "spins")) {
            throw new InputException("\"lowestState\" has " + state.size() + " spins, but the instance has " + spins);
        }
        if (seeds != null) {
            return new Result.Merged(seeds, required(flips, "flips"), required(lowestEnergy, "lowestEnergy"), state)
                    .withDiagnostics(diagnostics);
        }
        return new Result.Sampled(
                required(backend, "backend"),
                required(seed, "seed"),
                budget,
                required(flips, "flips"),
                required(lowestEnergy, "lowestEnergy"),
                state,
                diagnostics,
                advisedFlips,
                complete == null || complete);
    }

    private static int[] direction(JsonInput in) throws IOException {
        return in.list(JsonInput::whole).stream()
                .mapToInt(component -> {
                    if (component != component.intValue()) {
                        throw new InputException("the component " + component + " of a correlation is too large");
                    }
                    return component.intValue();
                })
                .toArray();
    }

    private static Level level(JsonInput in) throws IOException {
        Double energy = null;
        Double lnCount = null;
        Double error = null;
        Boolean trusted = null;
        Optional<BigInteger> count = Optional.empty();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "energy" -> energy = in.real();
                case "lnCount" -> lnCount = in.real();
                case "error" -> error = in.real();
                case "trusted" -> trusted = in.bool();
                case "count" -> count = Optional.of(count(in.string()));
                default -> in.skip();
            }
        }
        return new Level(
                required(energy, "energy"),
                required(lnCount, "lnCount"),
                required(error, "error"),
                required(trusted, "trusted"),
                count);
    }

    private static Table table(JsonInput in) throws IOException {
        List<String> columns = null;
        List<List<Double>> rows = null;
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "columns" -> columns = in.list(JsonInput::string);
                case "rows" -> rows = in.list(row -> row.list(JsonInput::figure));
                default -> in.skip();
            }
        }
        return new Table(required(columns, "columns"), required(rows, "rows"));
    }

    private static Object parameter(JsonInput in) throws IOException {
        return switch (in.token()) {
            case VALUE_NUMBER_INT -> narrowest(in.whole());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(in.real());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(in.bool());
            default -> in.string();
        };
    }

    /** Integer parameters are declared as {@link Integer}, and must come back as that. */
    private static Object narrowest(long value) {
        if (value == (int) value) {
            return (int) value;
        }
        return value;
    }

    private static BigInteger count(String text) {
        if (!COUNT.matcher(text).matches()) {
            throw new InputException(
                    "a count is a positive whole number of up to 400,000 digits, not " + Source.quote(text));
        }
        return new BigInteger(text);
    }

    private static Spectrum spectrum(String text) {
        return switch (text) {
            case "whole" -> Spectrum.WHOLE;
            case "lower" -> Spectrum.LOWER;
            default -> throw new InputException("\"spectrum\" must be whole or lower, not " + Source.quote(text));
        };
    }

    private static double width(JsonInput in) throws IOException {
        double width = in.real();
        if (width <= 0) {
            throw new InputException("\"binWidth\" must be positive, not " + width);
        }
        return width;
    }
}
