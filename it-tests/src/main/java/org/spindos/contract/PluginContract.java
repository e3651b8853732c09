package org.spindos.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spindos.api.Parameter;
import org.spindos.api.Parameters;
import org.spindos.api.Plugin;

/**
 * What every plugin must do.
 *
 * @param <P> its service interface
 */
abstract class PluginContract<P extends Plugin> {
    /** Returns the plugin under test. */
    protected abstract P plugin();

    /** Returns the settings to test it with, as {@code -p} would give them. By default there are none. */
    protected Map<String, ?> settings() {
        return Map.of();
    }

    final Parameters parameters() {
        return Parameters.of(plugin(), settings());
    }

    @Test
    final void itDescribesItselfAndItsParameters() {
        assertThat(plugin().name()).matches("[a-z][a-z0-9-]*");
        assertThat(plugin().description()).isNotBlank().hasLineCount(1);
        assertThat(plugin().parameters().stream().map(Parameter::name)).doesNotHaveDuplicates();
    }
}
