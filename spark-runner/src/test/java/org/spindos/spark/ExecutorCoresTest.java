package org.spindos.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts no Spark: the masters are only names. */
class ExecutorCoresTest {
    private static final int PROCESSORS = 64;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            local                  |   | org.spindos.cli.Main                                                 | 1
            local[1]               |   | org.spindos.cli.Main                                                 | 1
            local[3, 2]            | 8 | org.spindos.cli.Main                                                 | 3
            local[*]               |   | org.spindos.cli.Main                                                 | 64
            spark://127.0.0.1:7077 |   | x.CoarseGrainedExecutorBackend --executor-id 0 --cores 12 --app-id a | 12
            yarn                   |   | x.YarnCoarseGrainedExecutorBackend --cores 1                         | 1
            yarn                   | 4 | ''                                                                   | 4
            yarn                   |   | ''                                                                   | 1
            """)
    void theCoresAreTheExecutorsAndNotTheNodes(String master, Integer setting, String command, int cores) {
        SparkConf conf = new SparkConf(false).setMaster(master);
        if (setting != null) {
            conf.set("spark.executor.cores", setting.toString());
        }
        assertThat(ExecutorCores.of(conf, command, PROCESSORS)).isEqualTo(cores);
    }

    @ParameterizedTest
    @CsvSource({"7, 1, 7", "7, 2, 3", "1, 2, 0", "3, 0.5, 6"})
    void aSlotHasTheCoresOfOneTask(int cores, String cpus, int slots) {
        assertThat(TaskSlots.on(cores, new SparkConf(false).set("spark.task.cpus", cpus)))
                .isEqualTo(slots);
    }
}
