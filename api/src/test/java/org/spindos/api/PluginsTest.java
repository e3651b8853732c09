package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.model.InputException;

class PluginsTest {
    public interface DemoService extends Plugin {}

    public record First(String name, String description) implements DemoService {
        public First() {
            this("same", "");
        }
    }

    public record Second(String name, String description) implements DemoService {}

    @Test
    void discoversWhatAClassLoaderLists(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(DemoService.class.getName()), First.class.getName());
        URL[] path = {folder.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            assertThat(Plugins.discover(DemoService.class, loader).named("same"))
                    .isEqualTo(new First());
        }
    }

    @Test
    void twoOfOneNameAreAnErrorThatNamesBoth() {
        assertThatThrownBy(() -> Plugins.of(DemoService.class, List.of(new First(), new Second("same", ""))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "two demo services are named 'same'", First.class.getName(), Second.class.getName());
    }

    @Test
    void listsNamesInOrder() {
        Plugins<DemoService> plugins = Plugins.of(DemoService.class, List.of(new First(), new Second("other", "")));
        assertThat(plugins.all()).extracting(Plugin::name).containsExactly("other", "same");
        assertThatThrownBy(() -> plugins.named("sane"))
                .isInstanceOf(InputException.class)
                .hasMessage("there is no demo service named 'sane'; did you mean same? Choose from other, same");
        assertThatThrownBy(() -> Plugins.of(Sampler.class, List.of()).named("epa"))
                .hasMessage("there is no sampler named 'epa'; there are none");
    }
}
