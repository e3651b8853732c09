package org.spindos.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.api.Estimate;
import org.spindos.api.Parameters;
import org.spindos.api.Sampler;
import org.spindos.api.Sampling;
import org.spindos.model.Instance;

class PluginPathTest {
    @TempDir
    Path folder;

    @Test
    void eachBrokenJarIsNamedAndStopsNothingElse() throws IOException {
        Files.writeString(folder.resolve("cut-short.jar"), "PK");
        jar("hollow.jar", "org.example.Nowhere", new byte[0]);
        jar("garbled.jar", "org.example.Garbled", new byte[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
        jar("throwing.jar", Throwing.class.getName(), new byte[0]);
        Invocation plugins = Invocation.of("plugins", "--plugin-path", folder).succeeds();
        assertThat(plugins.out()).contains("epa", "pfaffian");
        assertThat(plugins.err())
                .hasLineCount(4)
                .contains("cut-short.jar", "garbled.jar")
                .containsPattern("hollow.jar.*Nowhere")
                .containsPattern("throwing.jar.*no licence");
        Invocation.of("plugins", "--plugin-path", folder.resolve("none")).fails(2, "no such file");
    }

    private void jar(String name, String className, byte[] code) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + Sampler.class.getName()));
            out.write(className.getBytes(StandardCharsets.UTF_8));
            if (code.length > 0) {
                out.putNextEntry(new JarEntry(className.replace('.', '/') + ".class"));
                out.write(code);
            }
        }
    }

    public static final class Throwing implements Sampler {
        @Override
        public String name() {
            throw new IllegalStateException("no licence");
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Estimate sample(Instance instance, Parameters parameters, Sampling sampling) {
            throw new AssertionError();
        }
    }
}
