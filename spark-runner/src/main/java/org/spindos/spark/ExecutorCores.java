package org.spindos.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/**
 * Finds out, on an executor, how many cores Spark fills there. {@code spark.executor.cores} does not tell: a local master
 * ignores it, and without it a standalone worker gives the cores that it has free.
 */
final class ExecutorCores {
    private static final Pattern LOCAL = Pattern.compile("local(?:\\[([0-9]+|\\*)\\s*(?:,\\s*[0-9]+)?])?");
    /** Every cluster manager starts an executor with this argument, and the executor registers with that number. */
    private static final Pattern ARGUMENT = Pattern.compile("ExecutorBackend .*--cores ([0-9]+)");

    private ExecutorCores() {}

    /** The command is the main class of this JVM, followed by its arguments. */
    static int of(SparkConf conf, String command, int processors) {
        Matcher local = LOCAL.matcher(conf.get("spark.master", ""));
        if (local.matches()) {
            String threads = local.group(1);
            return threads == null ? 1 : threads.equals("*") ? processors : Integer.parseInt(threads);
        }
        Matcher argument = ARGUMENT.matcher(command);
        return argument.find() ? Integer.parseInt(argument.group(1)) : conf.getInt("spark.executor.cores", 1);
    }
}
