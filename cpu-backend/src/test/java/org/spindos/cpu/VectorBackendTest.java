package org.spindos.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spindos.api.Execution;
import org.spindos.model.Instance;
import org.spindos.model.Lattices;

class VectorBackendTest {
    @Test
    void withoutTheVectorModuleTheBackEndSaysWhatToAdd() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Probe.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("--add-modules jdk.incubator.vector").contains("scalar has 5");
    }

    static final class Probe {
        public static void main(String[] args) {
            System.out.println(new VectorBackend().whyUnavailable().orElseThrow());
            Instance instance = Instance.of(Lattices.complete(2), new long[] {1});
            System.out.println("scalar has "
                    + new ScalarBackend()
                            .populate(instance, 5, 0, Execution.standard())
                            .size());
        }
    }
}
