package org.spindos.formats.internal.observable;

import static org.spindos.formats.internal.json.JsonInput.required;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Observable;
import org.spindos.api.Observations;
import org.spindos.api.OverlapBins;
import org.spindos.api.Provenance;
import org.spindos.formats.LoadedObservations;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.InputException;
import org.spindos.model.Measurement;

/** Reads thermal averages from JSON. Unknown members are named in a warning, so that a version can gain some. */
public final class ObservablesReader {
    private static final Pattern NAMED =
            Pattern.compile("\"format\"\\s*+:\\s*+\"" + JsonKind.OBSERVABLES.format() + '"');
    private static final Pattern TABLE = Pattern.compile("\"?beta\"?[,;\\t]\"?trusted\"?[,;\\t]");
    private static final Set<String> SCALARS = Stream.of(Observable.values())
            .flatMap(observable -> Stream.of(observable.key(), observable.key() + "Error"))
            .collect(Collectors.toUnmodifiableSet());
    private static final int MAX_WARNINGS = 5;

    private final Set<String> unknown = new LinkedHashSet<>();
    private @Nullable String method;
    private String description = "";
    private @Nullable Integer spins;
    private @Nullable String fingerprint;
    private @Nullable Long seed;
    private long flips;
    private double seconds;
    private List<String> warnings = List.of();
    private @Nullable List<Observations.AtBeta> rows;

    private ObservablesReader() {}

    /** It does not parse, so that a damaged file is recognised too, and gets this reader's message. */
    public static boolean recognises(Source source) {
        return source.isJson()
                ? NAMED.matcher(source.text()).find()
                : TABLE.matcher(source.text()).lookingAt();
    }

    public static LoadedObservations read(Source source) {
        if (TABLE.matcher(source.text()).lookingAt()) {
            throw source.error(
                    "a table of observables has neither the number of spins nor P(q); let observe write .json");
        }
        JsonKind.OBSERVABLES.check(source);
        return JsonInput.parse(source, in -> new ObservablesReader().readDocument(in, source));
    }

    private LoadedObservations readDocument(JsonInput in, Source source) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "format", "version" -> in.skip();
                case "method" -> method = in.string();
                case "description" -> description = in.string();
                case "instance" -> readInstance(in);
                case "seed" -> seed = in.whole();
                case "flips" -> flips = in.whole();
                case "seconds" -> seconds = in.real();
                case "warnings" -> warnings = in.list(JsonInput::string);
                case "rows" -> rows = in.list(this::row);
                default -> skip(name, in);
            }
        }
        Provenance provenance = new Provenance(
                required(method, "method"), description, required(seed, "seed"), flips, seconds, warnings);
        LoadedObservations loaded = new LoadedObservations(
                new Observations(required(rows, "rows"), provenance),
                required(spins, "instance.spins"),
                required(fingerprint, "instance.fingerprint"),
                unknown.stream()
                        .limit(MAX_WARNINGS)
                        .map(name -> source.path() + ": ignoring the member " + Source.quote(name))
                        .toList());
        requireFit(loaded.observations().rows(), loaded.spins());
        in.endDocument();
        return loaded;
    }

    private void readInstance(JsonInput in) throws IOException {
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "spins" -> spins = in.spinCount();
                case "fingerprint" -> fingerprint = in.string();
                default -> skip(name, in);
            }
        }
    }

    private Observations.AtBeta row(JsonInput in) throws IOException {
        Double beta = null;
        Boolean trusted = null;
        Map<String, Double> scalars = new HashMap<>();
        List<Measurement> overlaps = List.of();
        List<Measurement> spinMeans = List.of();
        List<Measurement> bondMeans = List.of();
        in.startObject();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            switch (name) {
                case "beta" -> beta = in.real();
                case "trusted" -> trusted = in.bool();
                case "pq" -> overlaps = entries(in, "[q, probability, error]", 1, JsonInput::real);
                case "spins" -> spinMeans = entries(in, "[label, mean, error]", 1, JsonInput::label);
                case "bonds" -> bondMeans = entries(in, "[label, label, mean, error]", 2, JsonInput::label);
                default -> {
                    if (SCALARS.contains(name)) {
                        scalars.put(name, in.figure());
                    } else {
                        skip(name, in);
                    }
                }
            }
        }
        return new Observations.AtBeta(
                required(beta, "beta"), required(trusted, "trusted"), values(scalars), overlaps, spinMeans, bondMeans);
    }

    private void skip(String name, JsonInput in) throws IOException {
        unknown.add(name);
        in.skip();
    }

    private static Map<Observable, Measurement> values(Map<String, Double> scalars) {
        Map<Observable, Measurement> values = new EnumMap<>(Observable.class);
        for (Observable observable : Observable.values()) {
            String key = observable.key();
            String error = key + "Error";
            if (scalars.containsKey(key) || scalars.containsKey(error)) {
                values.put(
                        observable, measurement(required(scalars.get(key), key), required(scalars.get(error), error)));
            }
        }
        return values;
    }

    /** Each entry starts with so many values that say what it belongs to, which its place in the list says too. */
    private static List<Measurement> entries(JsonInput in, String shape, int subjects, JsonInput.ValueReader<?> subject)
            throws IOException {
        return in.list(entry -> {
            entry.startArray(shape);
            for (int k = 0; k < subjects; k++) {
                subject.from(entry.element(shape));
            }
            Measurement figure = measurement(
                    entry.element(shape).figure(), entry.element(shape).figure());
            entry.endArray(shape);
            return figure;
        });
    }

    private static Measurement measurement(double value, double error) {
        if (error < 0) {
            throw new InputException("an error is at least 0, not " + error);
        }
        return new Measurement(value, error);
    }

    private static void requireFit(List<Observations.AtBeta> rows, int spins) {
        if (rows.isEmpty()) {
            throw new InputException("\"rows\" is empty");
        }
        double previous = Double.NEGATIVE_INFINITY;
        for (Observations.AtBeta row : rows) {
            if (row.beta() < 0 || row.beta() <= previous) {
                throw new InputException(
                        "beta must be at least 0 and rise from row to row, but " + row.beta() + " does not");
            }
            previous = row.beta();
            if (!row.overlaps().isEmpty()) {
                JsonInput.requireSize(
                        "\"pq\" at beta = " + row.beta(), row.overlaps().size(), new OverlapBins(spins).count());
            }
            if (!row.spins().isEmpty()) {
                JsonInput.requireSize(
                        "\"spins\" at beta = " + row.beta(), row.spins().size(), spins);
            }
        }
    }
}
