package org.spindos.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    @Test
    void textNeverBecomesAFormulaOrAnotherCell(@TempDir Path folder) {
        Path file = folder.resolve("t.csv");
        TableFiles.write(
                file,
                "test",
                Map.of(),
                rows -> Stream.of("=1+1", " @a", "a,\"b\"\nc", -1.5, Double.NaN)
                        .forEach(value -> rows.accept(Map.of("x", value))));
        assertThat(file).hasContent("x,formatVersion\n'=1+1,1\n' @a,1\n\"a,\"\"b\"\" c\",1\n-1.5,1\n,1\n");
    }
}
