package org.spindos.formats.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.api.Result;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.formats.internal.json.JsonKind;
import org.spindos.model.Correlations;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;
import org.spindos.model.State;
import org.spindos.model.Table;

/** Writes a result as JSON. */
public final class ResultJsonWriter {
    private ResultJsonWriter() {}

    public static void write(Result result, Writer out) throws IOException {
        JsonOutput json = new JsonOutput(JsonKind.RESULT.opening(), out);
        json.member("method", JsonOutput.string(result.method()));
        json.member(
                "instance",
                "{\"spins\": " + result.spins() + ", \"fingerprint\": " + JsonOutput.string(result.fingerprint())
                        + "}");
        json.member("parameters", JsonOutput.object(result.parameters(), ResultJsonWriter::parameter));
        if (result.origin() instanceof Result.Sampled run) {
            writeRun(run, json);
        } else if (result.origin() instanceof Result.Merged runs) {
            json.member("seeds", JsonOutput.list(runs.seeds().stream().map(String::valueOf)));
            writeFindings(runs.flips(), runs.lowestEnergy(), runs.lowestState(), json);
        } else if (result.origin() instanceof Result.Counted count) {
            json.member("description", JsonOutput.string(count.description()));
            json.member("complete", count.complete());
        }
        json.member("seconds", number(result.seconds()));
        json.rows("warnings", result.warnings().stream().map(JsonOutput::string));
        if (result.dos().binWidth().isPresent()) {
            json.member("binWidth", number(result.dos().binWidth().getAsDouble()));
        }
        if (result.dos().spectrum() == Spectrum.LOWER) {
            json.member("spectrum", JsonOutput.string("lower"));
        }
        json.rows("levels", result.dos().levels().stream().map(ResultJsonWriter::level));
        if (result.origin() instanceof Result.Sampled run) {
            json.member("diagnostics", JsonOutput.object(run.diagnostics(), ResultJsonWriter::table));
        } else if (result.origin() instanceof Result.Merged runs
                && !runs.diagnostics().isEmpty()) {
            json.member("diagnostics", JsonOutput.object(runs.diagnostics(), ResultJsonWriter::table));
        }
        Correlations correlations = result.dos().correlations();
        if (correlations.dimension() > 0) {
            json.rows(
                    "correlations",
                    IntStream.range(0, result.dos().levels().size())
                            .mapToObj(level ->
                                    Arrays.toString(correlations.rounded(level)).replace(" ", "")));
        }
        json.finish();
    }

    private static void writeRun(Result.Sampled run, JsonOutput json) throws IOException {
        json.member("backend", JsonOutput.string(run.backend()));
        json.member("seed", run.seed());
        if (run.budget().isPresent()) {
            json.member("budget", run.budget().getAsLong());
        }
        json.member("complete", run.complete());
        if (run.advisedFlips().isPresent()) {
            json.member("advisedFlips", number(run.advisedFlips().getAsDouble()));
        }
        writeFindings(run.flips(), run.lowestEnergy(), run.lowestState(), json);
    }

    private static void writeFindings(long flips, double lowestEnergy, State lowestState, JsonOutput json)
            throws IOException {
        json.member("flips", flips);
        json.member("lowestEnergy", number(lowestEnergy));
        json.member("lowestState", JsonOutput.state(lowestState));
    }

    private static String level(Level level) {
        return "{\"energy\": " + number(level.energy()) + ", \"lnCount\": " + number(level.lnCount()) + ", \"error\": "
                + number(level.error()) + ", \"trusted\": " + level.trusted()
                + (level.isKnown() ? "" : ", \"known\": false")
                + level.count().map(count -> ", \"count\": \"" + count + "\"").orElse("") + "}";
    }

    private static String table(Table table) {
        Stream<String> rows =
                table.rows().stream().map(row -> JsonOutput.list(row.stream().map(ResultJsonWriter::number)));
        return "{\n    \"columns\": " + JsonOutput.list(table.columns().stream().map(JsonOutput::string))
                + ",\n    \"rows\": " + JsonOutput.lines(rows, "    ") + "\n  }";
    }

    /** A real parameter keeps its decimal point, so that it reads back as one. */
    private static String parameter(Object value) {
        boolean literal =
                value instanceof Boolean || (value instanceof Number number && Double.isFinite(number.doubleValue()));
        return literal ? value.toString() : JsonOutput.string(value.toString());
    }

    /** JSON has no literal for NaN or infinity. */
    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "null";
        }
        return Double.isInfinite(value) ? JsonOutput.string(Double.toString(value)) : JsonOutput.number(value);
    }
}
