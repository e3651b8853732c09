package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the real script on a toy project, with stand-ins for java and mvn. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
    /** Packs the names of the sources that it sees as the jar. */
    private static final String MAVEN = """
            echo build >> "$JAVA_HOME/builds"
            cp .mvn/jvm.config "$JAVA_HOME/maven-flags"
            echo "noise from Maven"
            [ ! -e cli/src/main/Broken.java ] || exit 1
            mkdir -p cli/target
            ls cli/src/main > cli/target/spindos-cli-1.jar
            printf %s "$PWD/pom.xml" > cli/target/classpath.txt
            case $* in *spark-runner*)
              mkdir -p spark-runner/target
              touch spark-runner/target/spindos-spark-runner-1.jar
              printf all-of-spark > spark-runner/target/classpath.txt
            esac
            """;

    /** Prints that jar and its own arguments. */
    private static final String JAVA = """
            [ "$1" != -version ] || { echo "openjdk version \\"$RELEASE\\" 2025-04-15" >&2; exit 0; }
            echo "WARNING: Using incubator modules: jdk.incubator.vector" >&2
            echo "a message of the JVM" >&2
            for arg; do
              echo "[$arg]"
              case $arg in *.jar*) cat "${arg%%:*}" ;; esac
            done
            exit 7
            """;

    @TempDir
    Path folder;

    private Path project;
    private Path jdk;
    private String release = "17.0.15";
    private final Map<String, String> variables = new HashMap<>();

    @BeforeEach
    void layOut() throws IOException {
        project = folder.resolve("my project");
        jdk = folder.resolve("my jdk");
        for (String file : List.of(
                "pom.xml",
                ".mvn/jvm.config",
                "config/kernel.flags",
                "config/process.flags",
                "cli/pom.xml",
                "cli/src/main/A.java",
                "cli/src/main/B.java")) {
            write(project.resolve(file), file);
        }
        assertThat(write(jdk.resolve("bin/java"), "#!/bin/sh\n" + JAVA).toFile().setExecutable(true))
                .isTrue();
        assertThat(write(jdk.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN).toFile().setExecutable(true))
                .isTrue();
        Files.copy(Path.of("../spindos"), project.resolve("spindos"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/spindos"));
    }

    @Test
    void passesArgumentsFlagsAndStatusThrough() throws Exception {
        Invocation run = finish(start("sample", "a b.txt", "", "*"));

        assertThat(run.status()).as(run.err()).isEqualTo(7);
        assertThat(run.out())
                .endsWith("[sample]\n[a b.txt]\n[]\n[*]\n")
                .contains("/config/kernel.flags]", "[-Xmx1g]\n[-ea]")
                .doesNotContain("noise");
        assertThat(run.err())
                .contains("noise from Maven", "a message of the JVM")
                .doesNotContain("incubator");
    }

    @Test
    void takesG1UnlessTheUserPicksACollectorInAnyWay() throws Exception {
        variables.put("JAVA_TOOL_OPTIONS", "-XX:+UseGCOverheadLimit -Dmail=a@b");
        assertThat(finish(start()).out()).contains("[-XX:+UseG1GC]");
        Map<String, String> choices = Map.of(
                "SPINDOS_JAVA_OPTS", "-Xmx1g -XX:+UseParallelGC",
                "JAVA_TOOL_OPTIONS", "-XX:+UseZGC",
                "JDK_JAVA_OPTIONS", "@my.flags",
                "_JAVA_OPTIONS", "-XX:VMOptionsFile=my.flags");
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            variables.clear();
            variables.put(choice.getKey(), choice.getValue());
            assertThat(finish(start()).out())
                    .as(choice.getKey())
                    .contains("kernel.flags")
                    .doesNotContain("UseG1GC");
        }
    }

    @Test
    void theBuildLeavesTheCollectorToAUserWhoPicksOne() throws Exception {
        Files.copy(
                Path.of("../.mvn/jvm.config"), project.resolve(".mvn/jvm.config"), StandardCopyOption.REPLACE_EXISTING);
        variables.put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        finish(start());

        assertThat(jdk.resolve("maven-flags"))
                .content()
                .contains("--add-exports")
                .doesNotContain("GC");
    }

    @Test
    void sparkJoinsOnlyAStudyOrASampleThatNamesAMaster() throws Exception {
        assertThat(finish(start("study", "a.toml", "--master", "local[2]")).out())
                .contains("runner.jar:all-of-spark]", "spark.flags");
        assertThat(finish(start("study", "a.toml")).out()).doesNotContain("spark");
        assertThat(finish(start("sample", "a.txt", "--master=local[2]")).out()).contains("runner.jar:all-of-spark]");
        assertThat(finish(start("sample", "a.txt", "--parts", "2")).out()).doesNotContain("spark");
    }

    @Test
    void buildsOnceAndAgainAfterADeletion() throws Exception {
        Process first = start();
        Process second = start();
        assertThat(finish(first).out()).contains("B.java");
        assertThat(finish(second).out()).contains("B.java");
        assertThat(finish(start()).err()).doesNotContain("Building");
        assertThat(jdk.resolve("builds")).content().hasLineCount(1);

        Files.delete(project.resolve("cli/src/main/B.java"));
        assertThat(finish(start()).out()).contains("A.java").doesNotContain("B.java");
    }

    @Test
    void aFailedBuildNeverRunsOldCode() throws Exception {
        finish(start());
        write(project.resolve("cli/src/main/Broken.java"), "");
        Invocation run = finish(start());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("the build failed");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_292, Java 8", "11.0.2, Java 11"})
    void anOldJavaIsNamed(String version, String name) throws Exception {
        release = version;
        finish(start()).fails(1, name, "17 or later");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Files.delete(jdk.resolve("bin/java"));
        finish(start()).fails(1, "JAVA_HOME");
    }

    private Process start(String... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(folder.resolve("link").toString()), Stream.of(args))
                        .toList());
        builder.environment().merge("PATH", jdk.resolve("bin").toString(), (rest, first) -> first + ":" + rest);
        builder.environment()
                .putAll(Map.of("JAVA_HOME", jdk.toString(), "RELEASE", release, "SPINDOS_JAVA_OPTS", "-Xmx1g -ea"));
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(variables);
        return builder.directory(jdk.toFile()).start();
    }

    private static Invocation finish(Process process) throws IOException, InterruptedException {
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, err);
    }

    private static Path write(Path file, String content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, content);
    }
}
