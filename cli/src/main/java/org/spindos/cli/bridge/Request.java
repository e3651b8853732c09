package org.spindos.cli.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A command to run, or the wish to cancel the one with that id.
 *
 * @param arguments as on the command line, except that a relative path names a file in memory
 * @param files the text of those files, by name
 * @param columns the width of a progress bar, or 0 for plain lines
 */
record Request(long id, boolean cancels, List<String> arguments, Map<String, String> files, int columns) {
    /** The readers of files have their own limits, and name them. */
    static JsonParser parser(InputStream in) throws IOException {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build()
                .createParser(in);
    }

    /** Waits for the next request, and is empty at the end of the stream. */
    static Optional<Request> next(JsonParser in) throws IOException {
        if (in.nextToken() == null) {
            return Optional.empty();
        }
        long id = 0;
        boolean cancels = false;
        int columns = 0;
        List<String> arguments = new ArrayList<>();
        Map<String, String> files = new HashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            in.nextToken();
            switch (name) {
                case "id" -> id = in.getLongValue();
                case "cancel" -> cancels = in.getBooleanValue();
                case "columns" -> columns = in.getIntValue();
                case "arguments" -> {
                    while (in.nextToken() == JsonToken.VALUE_STRING) {
                        arguments.add(in.getText());
                    }
                }
                case "files" -> {
                    for (String file = in.nextFieldName(); file != null; file = in.nextFieldName()) {
                        files.put(file, in.nextTextValue());
                    }
                }
                default -> throw new JsonParseException(in, "a request has no member '" + name + "'");
            }
        }
        return Optional.of(new Request(id, cancels, arguments, files, columns));
    }
}
