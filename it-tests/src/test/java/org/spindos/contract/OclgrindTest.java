package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.gpu.Devices;
import org.spindos.gpu.OpenClBackend;
import org.spindos.it.Tools;

/** Runs every kernel in the simulator Oclgrind, which reports races and invalid accesses but always exits with 0. */
class OclgrindTest {
    private static final String ICD = "/usr/lib/oclgrind/liboclgrind-rt-icd.so";

    @TempDir
    Path folder;

    @Test
    void theKernelsHaveNoRaceAndNoInvalidAccess() throws IOException, InterruptedException {
        assertThat(findings("kernels")).isEmpty();
    }

    @Test
    void aFaultyKernelIsCaught() throws IOException, InterruptedException {
        assertThat(findings("faulty")).contains("data race").contains("Invalid write");
    }

    private String findings(String job) throws IOException, InterruptedException {
        Tools.require(Files.exists(Path.of(ICD)), "Oclgrind is not installed");
        Files.writeString(folder.resolve("oclgrind.icd"), ICD + "\n");
        Path log = folder.resolve("log");
        ProcessBuilder java = Tools.java(Simulated.class, job);
        java.environment()
                .putAll(Map.of(
                        "OCL_ICD_VENDORS", folder.toString(),
                        "OCLGRIND_DATA_RACES", "1",
                        // Or two writes of one value would pass.
                        "OCLGRIND_UNIFORM_WRITES", "1",
                        "OCLGRIND_CHECK_API", "1",
                        "OCLGRIND_LOG", log.toString()));
        String output = Tools.output(java);
        assertThat(output).contains("done on [Oclgrind").doesNotContain("Oclgrind - ");
        return Files.readString(log);
    }

    static final class Simulated {
        public static void main(String[] args) {
            if (args[0].equals("faulty")) {
                Devices.runFaultyKernel();
            } else {
                // Unit, integer and real weights, in steps of every stratum.
                for (int seed : new int[] {1, 3, 6}) {
                    Agreement.check(Devices.narrowGpu(), seed, seed == 1 ? 70 : 24, 300, 2);
                    Agreement.check(Devices.narrowProcessor(), seed, 8, 300, 2);
                }
                for (int seed : new int[] {3, 6}) {
                    Agreement.check(Devices.narrowGpu(), seed, 24, 100, 1, 12);
                    Agreement.check(Devices.narrowProcessor(), seed, 8, 100, 1, 4);
                }
                assertThat(Devices.unusedKernels()).isEmpty();
            }
            System.out.println("done on " + new OpenClBackend().devices());
        }
    }
}
