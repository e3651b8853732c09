package org.spindos.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindos.api.Progress;
import org.spindos.model.InputException;
import org.spindos.runtime.Spindos;
import org.spindos.runtime.internal.study.Cluster;
import org.spindos.runtime.internal.study.Dispatcher;
import org.spindos.runtime.internal.study.Shard;
import org.spindos.runtime.internal.study.Study;
import org.spindos.runtime.internal.study.StudyFindings;
import org.spindos.runtime.internal.study.StudyScale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a study file to its results, tables and report. */
@Command(
        name = "study",
        description = "Run instances x methods x seeds, here or on Spark.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  spindos study study.toml -o out",
            "  spindos study studies/torus-32.toml --scale 0.001 --instances 4 -o trial",
            "  spindos study study.toml --master spark://host:7077 -o out"
        })
final class StudyCommand implements Runnable {
    private static final int WARNINGS_SHOWN = 5;

    private final Session session;

    @Parameters(index = "0", paramLabel = "FILE", description = "The study, in TOML.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "Where it is kept. The same command again does only what is missing.")
    Path folder = Path.of("");

    @Mixin
    BudgetOptions budget = new BudgetOptions();

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiply every budget, as by 0.01.")
    double factor = 1;

    @Option(
            names = "--runs",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Take only the first N seeds.")
    Integer runs = Integer.MAX_VALUE;

    @Option(
            names = "--instances",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Take only the first N of each [[instances]] table.")
    Integer instances = Integer.MAX_VALUE;

    @Option(names = "--method", paramLabel = "LABEL", split = ",", description = "Take only these methods.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            converter = Converters.Part.class,
            description = "Do only part K, from 1, of N.")
    Shard shard = Shard.ALL;

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run on Spark, such as local[2] or spark://host:7077.")
    @Nullable
    String master;

    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A setting of Spark's, such as spark.executor.memory=8g.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Mixin
    ExecutionOptions means = new ExecutionOptions();

    StudyCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        Spindos spindos = session.spindos();
        Dispatcher dispatcher = dispatcher(spindos);
        Study study = Study.read(file, scale(), spindos, session.cancellation());
        study.warnings().stream().limit(WARNINGS_SHOWN).forEach(session.terminal()::warn);
        if (study.warnings().size() > WARNINGS_SHOWN) {
            session.terminal()
                    .warn("and " + (study.warnings().size() - WARNINGS_SHOWN)
                            + " more about instances, which summary.csv will list");
        }
        Study.Tally tally;
        try (ProgressDisplay progress = new ProgressDisplay(session.terminal(), "study")) {
            tally = study.run(folder, dispatcher, shard, means.execution(session, progress));
        }
        StudyFindings findings = study.summarise(folder, means.execution(session, Progress.NONE));
        StudyReport report = new StudyReport(file, findings);
        session.terminal().print(report.text(folder, tally));
        report.page(session.terminal()).write(folder.resolve("report.html"));
        if (tally.failed() > 0) {
            throw new UncheckedIOException(
                    tally.failed() + " of the runs and exact counts failed; " + folder.resolve("failures")
                            + " says why, and the same command tries them again",
                    new IOException());
        }
    }

    private StudyScale scale() {
        StudyScale scale = StudyScale.full()
                .withFactor(factor)
                .withRuns(runs)
                .withInstances(instances)
                .withMethods(Set.copyOf(methods));
        return budget.given().map(scale::withBudget).orElse(scale);
    }

    /** spark-submit names the master in a property, and ships its jars itself; the launcher lists ours in another. */
    private Dispatcher dispatcher(Spindos spindos) {
        String url = master != null ? master : System.getProperty("spark.master");
        if (url == null) {
            if (!settings.isEmpty()) {
                throw new InputException("--conf sets up Spark, and needs --master");
            }
            return Dispatcher.local(spindos);
        }
        Stream<Path> own = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("spindos.jars", ""))
                .filter(jar -> !jar.isEmpty())
                .map(Path::of);
        return ServiceLoader.load(Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--master needs Spark, which is not on the class path; start ./spindos from a checkout, or use spark-submit"))
                .connect(
                        url,
                        settings,
                        Stream.concat(own, session.pluginJars().stream()).toList());
    }
}
