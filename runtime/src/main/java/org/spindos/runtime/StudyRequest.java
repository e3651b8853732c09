package org.spindos.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.spindos.api.Budget;
import org.spindos.runtime.internal.dispatch.Cluster;
import org.spindos.runtime.internal.study.StudyScale;

/** An immutable description of a study to run: its file, its folder, how much of it, and where. */
public final class StudyRequest {
    final Path file;
    final Path folder;
    final StudyScale scale;
    final Shard shard;
    final Optional<Cluster.Settings> cluster;

    private StudyRequest(Path file, Path folder, StudyScale scale, Shard shard, Optional<Cluster.Settings> cluster) {
        this.file = file;
        this.folder = folder;
        this.scale = scale;
        this.shard = shard;
        this.cluster = cluster;
    }

    /** Asks for all that a TOML file says, on this machine. The folder keeps the runs and the tables. */
    public static StudyRequest of(Path file, Path folder) {
        StudyScale all = new StudyScale(Optional.empty(), 1, Integer.MAX_VALUE, Integer.MAX_VALUE, Set.of());
        return new StudyRequest(file, folder, all, Shard.ALL, Optional.empty());
    }

    /** Replaces the budget of every method. */
    public StudyRequest withBudget(Budget limit) {
        return with(
                new StudyScale(Optional.of(limit), scale.factor(), scale.runs(), scale.instances(), scale.methods()));
    }

    /** Multiplies every budget. */
    public StudyRequest withBudgetFactor(double factor) {
        return with(new StudyScale(scale.budget(), factor, scale.runs(), scale.instances(), scale.methods()));
    }

    /** Takes at most this many seeds, the first. */
    public StudyRequest withRuns(int most) {
        return with(new StudyScale(scale.budget(), scale.factor(), most, scale.instances(), scale.methods()));
    }

    /** Takes at most this many instances, the first, of each {@code [[instances]]} table. */
    public StudyRequest withInstances(int most) {
        return with(new StudyScale(scale.budget(), scale.factor(), scale.runs(), most, scale.methods()));
    }

    /** Takes only the methods with these labels; none means all. */
    public StudyRequest withMethods(Set<String> labels) {
        return with(new StudyScale(scale.budget(), scale.factor(), scale.runs(), scale.instances(), labels));
    }

    /** Does only one part of the runs. Shards may share a folder. */
    public StudyRequest withShard(Shard part) {
        return new StudyRequest(file, folder, scale, part, cluster);
    }

    /**
     * Runs on Spark, which needs {@code spindos-spark-runner} and Spark itself on the class path. Executors find their
     * plugins in jars, so they lack any that a Guice module binds.
     *
     * @param master such as {@code local[2]} or {@code spark://host:7077}
     * @param settings Spark's own configuration
     * @param jars what the executors need to run spindos and its plugins, unless they have it already
     */
    public StudyRequest withSpark(String master, Map<String, String> settings, List<Path> jars) {
        return new StudyRequest(file, folder, scale, shard, Optional.of(new Cluster.Settings(master, settings, jars)));
    }

    private StudyRequest with(StudyScale other) {
        return new StudyRequest(file, folder, other, shard, cluster);
    }
}
