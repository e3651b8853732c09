package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.spindos.analysis.StudyFindings;
import org.spindos.plots.internal.ImageWriter;
import org.spindos.plots.internal.Plot;
import org.spindos.runtime.StudyRequest;

/** A finished study of the paper's claims. Its folder stays under {@code target/paper}, so an interrupted suite resumes. */
record PaperStudy(List<StudyFindings.Cell> cells) {
    static final Path FOLDER = Path.of("target", "paper");

    /** The paper's two methods. Its windows were found by hand for its own sizes, so these are automatic. */
    static final String PAPER_METHODS = """
            [[methods]]
            name = "epa"
            parameters = { protocol = "paper", normalisation = "total" }
            [[methods]]
            name = "wl"
            parameters = { estimator = "final", repeats = 4, anneal-flips = 0 }
            """;

    /** Runs what the study's folder lacks. */
    static PaperStudy run(String name, String... tomlParts) {
        Path file = write(name + ".toml", String.join("\n", tomlParts));
        StudyFindings findings = Workloads.SPINDOS
                .study(StudyRequest.of(file, FOLDER.resolve(name)))
                .findings();
        if (findings.failed() > 0) {
            throw new IllegalStateException(
                    "runs have failed; see " + FOLDER.resolve(name).resolve("failures"));
        }
        return new PaperStudy(findings.cells());
    }

    /** Returns the table that generates some instances. */
    static String generated(String kind, String graph, int count) {
        return "[[instances]]\ngenerate = '" + kind + "'\ngraph = '" + graph + "'\ncount = " + count;
    }

    static void draw(String name, Plot plot) {
        write(name + ".svg", ImageWriter.svg(List.of(plot), name));
    }

    /** Returns a method's figures, in the order of the instances. */
    List<StudyFindings.Cell> of(String method) {
        return cells.stream().filter(cell -> cell.method().equals(method)).toList();
    }

    private static Path write(String name, String text) {
        try {
            return Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
