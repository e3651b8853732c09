package org.spindos.runtime.internal.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spindos.model.InputException;
import org.spindos.model.internal.Spelling;

/** A table of a study file, whose complaints say where it is. */
final class TomlTable {
    private static final int MAX_BYTES = 1 << 24;

    private final String place;
    private final JsonNode table;

    private TomlTable(String place, JsonNode table) {
        this.place = place;
        this.table = table;
    }

    static TomlTable read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(file + ": a study file may have 16 MiB at most");
            }
            // TOML is UTF-8, but Windows' tools may mark it or save UTF-16.
            boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
            String text =
                    new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
            return new TomlTable(file.toString(), new TomlMapper().readTree(text));
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr()) + ": not valid TOML: "
                            + e.getOriginalMessage().replaceAll("\\p{C}", " "),
                    e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read the file" + (Files.exists(file) ? "" : ": no such file"), e);
        }
    }

    /** Refuses any other key, which would otherwise be ignored without a sign. */
    TomlTable allow(String... keys) {
        table.fieldNames().forEachRemaining(key -> {
            if (!List.of(keys).contains(key)) {
                throw Spelling.unknownName(place + ": unknown key '" + key + "'", key, List.of(keys));
            }
        });
        return this;
    }

    boolean has(String key) {
        return table.has(key);
    }

    boolean hasText(String key) {
        return table.path(key).isTextual();
    }

    void refuseBoth(String one, String other) {
        if (has(one) && has(other)) {
            throw error("give '" + one + "' or '" + other + "', not both");
        }
    }

    Optional<String> text(String key) {
        return value(key, JsonNode::isTextual, "text in quotes").map(JsonNode::asText);
    }

    String requiredText(String key) {
        return text(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** Returns the one of an enum's constants that a key names. */
    <E extends Enum<E>> Optional<E> choice(String key, List<E> choices) {
        List<String> names = choices.stream()
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        return value(key, node -> names.contains(node.asText()), String.join(" or ", names))
                .map(node -> choices.get(names.indexOf(node.asText())));
    }

    Optional<Double> number(String key) {
        return value(key, JsonNode::isNumber, "a number").map(JsonNode::asDouble);
    }

    Optional<Integer> count(String key, int least) {
        return value(
                        key,
                        node -> node.isIntegralNumber() && node.canConvertToInt() && node.asInt() >= least,
                        "a whole number from " + least)
                .map(JsonNode::asInt);
    }

    boolean flag(String key) {
        return value(key, JsonNode::isBoolean, "true or false")
                .map(JsonNode::asBoolean)
                .orElse(false);
    }

    Optional<Long> whole(String key) {
        return value(key, TomlTable::isLong, "a 64-bit integer").map(JsonNode::asLong);
    }

    List<Long> wholes(String key) {
        return elements(key, TomlTable::isLong, "a list of 64-bit integers")
                .map(JsonNode::asLong)
                .toList();
    }

    List<Double> numbers(String key) {
        return elements(key, JsonNode::isNumber, "a list of numbers")
                .map(JsonNode::asDouble)
                .toList();
    }

    List<String> texts(String key) {
        return hasText(key)
                ? List.of(requiredText(key))
                : elements(key, JsonNode::isTextual, "text, or a list of texts")
                        .map(JsonNode::asText)
                        .toList();
    }

    List<TomlTable> tables(String key) {
        if (!has(key)) {
            throw error("there is no [[" + key + "]] table");
        }
        List<JsonNode> tables = elements(key, JsonNode::isObject, "written as [[" + key + "]], with two brackets")
                .toList();
        return IntStream.range(0, tables.size())
                .mapToObj(k -> new TomlTable(place + ": [[" + key + "]] number " + (k + 1), tables.get(k)))
                .toList();
    }

    /** Returns a plugin's settings as the command line would spell them. */
    SortedMap<String, String> parameters() {
        SortedMap<String, String> settings = new TreeMap<>();
        value("parameters", JsonNode::isObject, "a table such as { sweeps = 5 }")
                .ifPresent(all -> all.properties().forEach(one -> settings.put(one.getKey(), spell(one.getValue()))));
        return settings;
    }

    /** Does something with this table's values, and says where they stand if it complains. */
    <T> T locating(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(place)
                    ? e
                    : new InputException(place + ": " + e.getMessage(), e);
        }
    }

    InputException error(String cause) {
        return new InputException(place + ": " + cause);
    }

    private static boolean isLong(JsonNode node) {
        return node.isIntegralNumber() && node.canConvertToLong();
    }

    private static String spell(JsonNode node) {
        if (node.isArray()) {
            return node.valueStream().map(TomlTable::spell).collect(Collectors.joining(","));
        }
        boolean modest = node.isNumber() && Math.abs(node.asDouble()) < 1e18 && Math.abs(node.asDouble()) > 1e-18;
        return modest
                ? node.decimalValue().stripTrailingZeros().toPlainString()
                : node.isObject() ? node.toString() : node.asText();
    }

    private Stream<JsonNode> elements(String key, Predicate<JsonNode> isValid, String expected) {
        return value(
                        key,
                        node -> node.isArray()
                                && !node.isEmpty()
                                && node.valueStream().allMatch(isValid),
                        expected)
                .stream()
                .flatMap(JsonNode::valueStream);
    }

    private Optional<JsonNode> value(String key, Predicate<JsonNode> isValid, String expected) {
        JsonNode node = table.get(key);
        if (node != null && !isValid.test(node)) {
            String found = node.toString();
            throw error("'" + key + "' must be " + expected + ", not "
                    + (found.length() > 40 ? found.substring(0, 40) + "..." : found));
        }
        return Optional.ofNullable(node);
    }
}
