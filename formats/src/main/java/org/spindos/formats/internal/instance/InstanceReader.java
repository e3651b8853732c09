package org.spindos.formats.internal.instance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.internal.json.JsonInput;
import org.spindos.formats.internal.literal.Literal;
import org.spindos.formats.internal.literal.LiteralParser;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Source;
import org.spindos.formats.internal.text.TextTable;
import org.spindos.model.InputException;
import org.spindos.model.Notation;

/** Detects the format of an instance from the file's content, and calls that format's reader. */
public final class InstanceReader {
    private InstanceReader() {}

    /** A bracket that opens a dictionary or a list of lists, after any comments, a name with = and a wrapper. */
    private static final Pattern LITERAL = Pattern.compile(
            "(\\s++|#.*+)*+(\\w++\\h*+=\\h*+[\\w.]*+[\\[({]|([\\w.]++\\()?\\s*+(\\{|<class|[\\[(]\\s*+([\\w.]++\\()?[\\[({]))");

    /** One of the JSON formats under a comment, which a table's reader names as such. */
    private static final Pattern WRAPPED_JSON =
            Pattern.compile("(\\s*+#.*+)++\\s*+\\{\\s*+\"(format|version|type|spins|id)\"");

    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+(\"|}|\\z)");

    public static LoadedInstance read(Source source, ReadSettings options) {
        LoadedInstance loaded = readAsWritten(source, options);
        return options.maximises() ? maximised(loaded) : loaded;
    }

    /** A file whose author wants a maximum, or a cut, is not turned round again. */
    static LoadedInstance maximised(LoadedInstance loaded) {
        Notation notation = loaded.instance().notation();
        return notation.objective() == Notation.Objective.ENERGY
                ? new LoadedInstance(
                        loaded.instance().negated().withNotation(notation.withObjective(Notation.Objective.MAXIMUM)),
                        loaded.warnings())
                : loaded;
    }

    private static LoadedInstance readAsWritten(Source source, ReadSettings options) {
        Optional<InstanceFormat> stated = options.format();
        if (stated.filter(InstanceFormat::isJson).isPresent()
                || (stated.isEmpty() && JSON.matcher(source.text()).lookingAt())) {
            return readJson(source, options);
        }
        if (stated.equals(Optional.of(InstanceFormat.DICT)) || isLiteral(source)) {
            return readLiteral(source, options);
        }
        Lookalikes.refuseOtherFormats(source);
        if (stated.map(InstanceFormat.LP::equals).orElseGet(() -> LpReader.recognises(source))) {
            Comments comments = new Comments(source);
            return CommentWarnings.addTo(LpReader.read(source, comments, options), source, comments, options);
        }
        return LiteralRows.hasAttributes(source)
                ? readRewritten(LiteralRows.ofEdgeList(source, options.skippedLines()), options)
                : readTable(options.table(source), options);
    }

    /** A list whose labels are tuples also opens with brackets, but ends in a number. */
    private static boolean isLiteral(Source source) {
        Matcher opening = LITERAL.matcher(source.text());
        return opening.lookingAt()
                && !WRAPPED_JSON.matcher(source.text()).lookingAt()
                && (source.isJson()
                        || opening.group(2).contains("=")
                        || opening.group(2).contains("[")
                        || source.text().stripTrailing().matches("(?s).*[\\])}]"));
    }

    private static LoadedInstance readJson(Source source, ReadSettings options) {
        InstanceFormat format = options.format()
                .filter(named -> named != InstanceFormat.JSON)
                .orElseGet(() ->
                        source.isJson() ? JsonInput.parse(source, InstanceReader::jsonFormat) : InstanceFormat.JSON);
        return switch (format) {
            case DIMOD -> DimodModelReader.read(source, options);
            case BQPJSON -> BqpJsonReader.read(source, options);
            case DICT -> readLiteral(source, options);
            default -> InstanceJsonReader.read(source, options);
        };
    }

    private static InstanceFormat jsonFormat(JsonInput in) throws IOException {
        for (String name = in.nextMember(); name != null && !name.equals("format"); name = in.nextMember()) {
            if (name.equals("variable_domain") || name.equals("variable_ids")) {
                return InstanceFormat.BQPJSON;
            }
            if (name.equals("linear_biases") || name.equals("quadratic_head")) {
                return InstanceFormat.DIMOD;
            }
            if (DictionaryReader.isShownBy(name)) {
                return InstanceFormat.DICT;
            }
            in.skip();
        }
        return InstanceFormat.JSON;
    }

    private static LoadedInstance readLiteral(Source source, ReadSettings options) {
        Comments comments = new Comments(source);
        List<Literal.Text> remarks = new ArrayList<>();
        LiteralParser parser = new LiteralParser(source.text(), remarks::add);
        Literal value;
        try {
            value = parser.document();
        } catch (InputException e) {
            throw source.error(parser.line(), String.valueOf(e.getMessage()));
        }
        if (value instanceof Literal.Pairs named
                && named.keys().size() == 1
                && named.get("Q").isEmpty()
                && LiteralRows.isTable(named.values().get(0))) {
            value = named.values().get(0);
        }
        if (LiteralRows.isTable(value)) {
            return readRewritten(LiteralRows.ofList(value, remarks, source), options);
        }
        remarks.forEach(remark -> comments.add(remark.text(), remark.line()));
        return CommentWarnings.addTo(
                DictionaryReader.read(value, source, comments, options), source, comments, options);
    }

    private static LoadedInstance readRewritten(LiteralRows.Rewritten rows, ReadSettings options) {
        ReadSettings whole = options.withSkippedLines(0);
        LoadedInstance loaded = readTable(whole.table(rows.table()), whole);
        return new LoadedInstance(
                loaded.instance(),
                Stream.concat(rows.warnings().stream(), loaded.warnings().stream())
                        .toList());
    }

    private static LoadedInstance readTable(TextTable table, ReadSettings options) {
        return CommentWarnings.addTo(TableReader.read(table, options), table.source, table.comments, options);
    }
}
