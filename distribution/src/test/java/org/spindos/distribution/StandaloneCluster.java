package org.spindos.distribution;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Spark master and its workers, each a process on loopback that has Spark's jars and none of spindos. */
final class StandaloneCluster implements AutoCloseable {
    /** What spindos must bring along: its own jars, and the libraries that Spark lacks. */
    static final String OWN_JARS =
            ".*(spindos-|guice|ejml|commons-(rng|statistics|numbers)|jgrapht|jocl|jfree|batik|picocli|toml|logback|junit)[^/]*";

    final String url;
    final List<Process> workers = new ArrayList<>();
    private final Path home;
    private final List<Path> links = new ArrayList<>();
    private final List<Process> all = new ArrayList<>();

    StandaloneCluster(Path home, int workerCount) throws IOException {
        this.home = home;
        Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (jar.endsWith(".jar") && !jar.matches(OWN_JARS)) {
                links.add(Files.createSymbolicLink(
                        home.resolve("jars")
                                .resolve(links.size() + "-" + Path.of(jar).getFileName()),
                        Path.of(jar)));
            }
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        url = "spark://127.0.0.1:" + port;
        start(
                "master",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                Integer.toString(port),
                "--webui-port",
                "0");
        for (int k = 0; k < workerCount; k++) {
            workers.add(start(
                    "worker" + k,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--webui-port",
                    "0",
                    "--work-dir",
                    home.resolve("work" + k).toString(),
                    url));
        }
    }

    /** Starts a JVM with Spark's jars, whose output goes to {@link #log}. */
    Process start(String name, String... arguments) throws IOException {
        // It runs no kernel and spends its time starting, which the optimising compiler only delays.
        Stream<String> flags = Stream.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        return startWith(
                name,
                home.resolve("jars") + "/*",
                Stream.concat(flags, Stream.of(arguments)).toArray(String[]::new));
    }

    Process startWith(String name, String classPath, String... arguments) throws IOException {
        Path config = Path.of("../config").toAbsolutePath();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "--add-modules=jdk.incubator.vector",
                "@" + config.resolve("spark.flags"),
                "-cp",
                classPath));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_DIRS",
                        home.toString()));
        Process process = builder.start();
        all.add(process);
        return process;
    }

    String log(String name) throws IOException {
        return Files.readString(home.resolve(name + ".log"));
    }

    /** Ends a process and all that it has started, as a power cut would. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
        children.forEach(child ->
                child.onExit().completeOnTimeout(child, 5, TimeUnit.SECONDS).join());
    }

    @Override
    public void close() {
        all.forEach(StandaloneCluster::kill);
        links.forEach(link -> link.toFile().delete());
    }
}
