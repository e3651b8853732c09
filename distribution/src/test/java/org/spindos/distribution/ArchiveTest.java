package org.spindos.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @Test
    void itRunsOnTheVectorPathFromAFolderWithBlanksThroughALinkAndWithoutMaven(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve("my tools"));
        File archive = new File("target").listFiles((parent, name) -> name.endsWith(".tar.gz"))[0];
        run(folder, "tar", "-xzf", archive.getAbsolutePath(), "--strip-components=1", "-C", home.toString());
        Path link = Files.createSymbolicLink(folder.resolve("spindos"), home.resolve("bin/spindos"));
        String summary = run(
                folder,
                link.toString(),
                "sample",
                home.resolve("instances/pmj16.txt").toString(),
                "--flips",
                "1e9",
                "--seed",
                "1",
                "-o",
                "dos.json");
        assertThat(summary).contains("E = -358").doesNotContain("scalar", "Building", "incubator");
        assertThat(folder.resolve("dos.json")).isNotEmptyFile();
        assertThat(home.resolve("lib").toFile().list())
                .noneMatch(jar -> jar.contains("spark") || jar.contains("junit"));
        Map<String, String> ownCollector =
                Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC", "_JAVA_OPTIONS", "-Xlog:gc:stderr");
        assertThat(run(folder, ownCollector, link.toString(), "--version")).contains("Using Parallel");
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        return run(folder, Map.of(), command);
    }

    private static String run(Path folder, Map<String, String> variables, String... command)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // What a runtime without the JDK's tools has.
        builder.environment().put("SPINDOS_JAVA_OPTS", "--limit-modules java.se,jdk.unsupported");
        builder.environment().putAll(variables);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
