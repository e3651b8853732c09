package org.spindos.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The JVM ignores a compiler flag that names no method, and the kernels then run slowly. */
class CompilerFlagsTest {
    private static final Pattern METHOD = Pattern.compile("(org\\.spindos\\.[\\w.]+)::(\\w+|\\*)");

    @Test
    void everyMethodThatAFlagNamesExists() throws IOException, ClassNotFoundException {
        List<MatchResult> named = METHOD.matcher(Files.readString(Path.of("../config/kernel.flags")))
                .results()
                .toList();
        assertThat(named).isNotEmpty();
        for (MatchResult flag : named) {
            assertThat(Class.forName(flag.group(1)).getDeclaredMethods())
                    .as(flag.group())
                    .extracting(Method::getName)
                    .anyMatch(name -> flag.group(2).equals("*") || flag.group(2).equals(name));
        }
    }
}
