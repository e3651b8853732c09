package org.spindos.formats.internal.instance;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spindos.model.InputException;
import org.spindos.model.internal.Spelling;

/** The formats of instances, with their names and their files' endings. Those after JSON are only read. */
public enum InstanceFormat {
    LIST("list", "txt"),
    CSV("csv", "csv"),
    TSV("tsv", "tsv"),
    MAXCUT("maxcut gset biqmac", "mc gset rud"),
    MATRIX_MARKET("mtx matrix-market", "mtx"),
    MATRIX("matrix dense", "matrix dense"),
    QUBIST("qubist", "qh qubist"),
    QUBO("qubo qbsolv", "qubo"),
    COO("coo", "coo"),
    DIMOD("dimod", "bqm.json dimod.json"),
    BQPJSON("bqpjson", "bqp.json bqpjson"),
    JSON("json", "json"),
    DIMACS("dimacs", "col clq dimacs"),
    LP("lp", "lp"),
    ORLIB("orlib mqlib", "qs"),
    NPY("npy npz", "npy npz"),
    DICT("dict", "dict");

    private final String names;
    private final String endings;

    InstanceFormat(String names, String endings) {
        this.names = names;
        this.endings = endings;
    }

    public static InstanceFormat named(String name) {
        return Stream.of(values())
                .filter(format -> words(format.names).anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> Spelling.unknownName(
                        "unknown format '" + name + "'",
                        name,
                        Stream.of(values())
                                .flatMap(format -> words(format.names))
                                .toList()));
    }

    /** Returns the format that a file's name asks for. */
    public static InstanceFormat ofOutput(Path file) {
        return ofEnding(String.valueOf(file.getFileName()))
                .filter(InstanceFormat::isWritable)
                .orElseThrow(() -> new InputException(file + ": the name of an instance file must end in ."
                        + Stream.of(values())
                                .filter(InstanceFormat::isWritable)
                                .map(format -> words(format.endings).findFirst().orElseThrow())
                                .collect(Collectors.joining(", ."))));
    }

    static Optional<InstanceFormat> ofEnding(String name) {
        return Stream.of(values())
                .filter(format -> words(format.endings)
                        .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending)))
                .findFirst();
    }

    boolean isWritable() {
        return compareTo(JSON) <= 0;
    }

    boolean isJson() {
        return this == JSON || this == DIMOD || this == BQPJSON;
    }

    @Override
    public String toString() {
        return words(names).findFirst().orElseThrow();
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1));
    }
}
