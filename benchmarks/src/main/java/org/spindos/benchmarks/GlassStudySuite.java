package org.spindos.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.spindos.analysis.DisorderAverage;
import org.spindos.model.Measurement;
import org.spindos.runtime.StudyRequest;

/** The shipped study of the 3D +-J glass, against the validation figures of peapods at T = 1.1, from 3,840 instances each. */
final class GlassStudySuite {
    private static final String STUDY = "studies/glass-3d.toml";
    private static final double BETA = 0.9091;
    private static final double MAX_MINUTES = 20;
    private static final double MAX_ERRORS = 3;

    private GlassStudySuite() {}

    static void run(Report report) {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path output = folder.resolve("study");
            double seconds = Launcher.checkout().seconds(List.of("study", STUDY, "--output=" + output));
            report.atMost("minutes, `" + STUDY + "`", seconds / 60, MAX_MINUTES, "");
            Files.copy(
                    output.resolve("report.html"),
                    Path.of("target/glass-3d.html"),
                    StandardCopyOption.REPLACE_EXISTING);
            List<DisorderAverage> averages = Workloads.SPINDOS
                    .study(StudyRequest.of(Path.of(STUDY), output))
                    .averages();
            DisorderAverage four = find(averages, 4, BETA);
            DisorderAverage six = find(averages, 6, BETA);
            compare(report, "xi / L, L = 4", four.xiOverL().orElseThrow(), new Measurement(0.6205, 0.0038));
            compare(report, "U4, L = 4", four.u4().orElseThrow(), new Measurement(1.4924, 0.0055));
            compare(report, "xi / L, L = 6", six.xiOverL().orElseThrow(), new Measurement(0.6362, 0.0033));
            compare(report, "U4, L = 6", six.u4().orElseThrow(), new Measurement(1.4859, 0.0046));
            for (DisorderAverage average : averages) {
                report.note(
                        "xi / L, " + average.group() + ", T = " + Report.figure(1 / average.beta()),
                        average.xiOverL().orElseThrow().value(),
                        "error " + Report.figure(average.xiOverL().orElseThrow().error()) + "; trusted "
                                + Report.figure(average.trustedShare()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DisorderAverage find(List<DisorderAverage> averages, int side, double beta) {
        return averages.stream()
                .filter(average -> average.group().equals("L = " + side) && average.beta() == beta)
                .findFirst()
                .orElseThrow();
    }

    private static void compare(Report report, String what, Measurement own, Measurement published) {
        report.atMost(
                "errors from peapods, " + what,
                Math.abs(own.value() - published.value()) / Math.hypot(own.error(), published.error()),
                MAX_ERRORS,
                own + " against " + published);
    }
}
