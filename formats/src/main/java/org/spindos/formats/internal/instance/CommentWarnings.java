package org.spindos.formats.internal.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.internal.text.Comments;
import org.spindos.formats.internal.text.Source;
import org.spindos.model.Notation;

/** Names what comments and titles say that could change the numbers, but was not used. */
final class CommentWarnings {
    private CommentWarnings() {}

    static LoadedInstance addTo(LoadedInstance loaded, Source source, Comments comments, ReadSettings options) {
        if (!options.needsSign()) {
            return loaded;
        }
        List<String> warnings = new ArrayList<>(loaded.warnings());
        for (String key : List.of("unit", "offset", "scale")) {
            comments.unused(key)
                    .ifPresent(statement ->
                            warnings.add(source.place(statement.line()) + ": the " + key + " in this comment is ignored"
                                    + (statement.value().matches(".*[0-9].*") ? remedy(key) : ", as it is no number")));
        }
        BiConsumer<Comments.Topic, String> warn = (topic, text) -> comments.mention(topic)
                .ifPresent(mention ->
                        warnings.add(source.place(mention.line()) + ": " + Source.quote(mention.value()) + text));
        Notation notation = loaded.instance().notation();
        warn.accept(Comments.Topic.CONSTANT, " is not applied to the energies" + remedy("offset"));
        if (!notation.isOverBits()
                && options.vartype().isEmpty()
                && options.format().isEmpty()
                && comments.get("vartype").isEmpty()
                && comments.get("sign").isEmpty()) {
            warn.accept(
                    Comments.Topic.BITS,
                    " suggests bits, but the variables are read as spins; pass --vartype binary or --format orlib, or --vartype spin to confirm");
        }
        if (notation.objective() == Notation.Objective.ENERGY
                && !options.maximises()
                && options.sign().isEmpty()) {
            warn.accept(
                    Comments.Topic.MAXIMUM,
                    " suggests a maximum, but the lowest values are sought; pass --maximise, or --sign to confirm");
        }
        return new LoadedInstance(loaded.instance(), warnings);
    }

    private static String remedy(String key) {
        return key.equals("scale")
                ? "; a scale applies only in a .qubo file"
                : "; a unit and an offset apply in a list with the line '# format: " + Comments.NATIVE_FORMAT + " "
                        + Comments.VERSION + "', as '# " + key + ": VALUE'"
                        + (key.equals("offset") ? ", and an offset in a .qubo file as 'c offset : VALUE'" : "");
    }
}
