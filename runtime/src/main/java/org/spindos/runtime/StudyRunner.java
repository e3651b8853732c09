package org.spindos.runtime;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Execution;
import org.spindos.runtime.internal.dispatch.Cluster;
import org.spindos.runtime.internal.dispatch.Dispatcher;
import org.spindos.runtime.internal.study.Study;

/** Takes a study from its request to its result: reads it, has its runs done here or on a cluster, and sums them up. */
final class StudyRunner {
    private static final Logger LOG = LoggerFactory.getLogger(StudyRunner.class);
    private static final int WARNINGS_SHOWN = 5;

    private StudyRunner() {}

    static StudyResult run(Spindos spindos, StudyRequest request, Execution execution) {
        Dispatcher dispatcher = request.cluster
                .<Dispatcher>map(settings -> Cluster.installed().connect(settings))
                .orElseGet(() -> Dispatcher.local(spindos));
        Study study = Study.read(request.file, request.scale, spindos, execution.cancellation());
        List<String> warnings = study.warnings();
        warnings.stream().limit(WARNINGS_SHOWN).forEach(LOG::warn);
        if (warnings.size() > WARNINGS_SHOWN) {
            LOG.warn(
                    "and {} more about instances, which the tables of runs will list",
                    warnings.size() - WARNINGS_SHOWN);
        }
        Study.Counts counts;
        try (dispatcher) {
            counts = study.run(request.folder, dispatcher, request.shard, execution);
        }
        return new StudyResult(study.summarise(request.folder, execution), counts);
    }
}
