package org.spindos.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.formats.DecimalMark;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.LoadedInstance;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Reading;
import org.spindos.model.Duplicates;
import org.spindos.model.Instance;
import org.spindos.model.State;

/** An ordinary file gives the instance of a clean one. */
class DialectsTest {
    private static final String CLEAN = "1 2 0.5~2 3 -1.25~3 4 2~1 1 -3";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,0.5~2,3,-1.25~3,4,2~1,1,-3",
                "1, 2, 0.5~2, 3, -1.25~3, 4, 2~1, 1, -3~",
                "1\t2\t0.5~2\t3\t-1.25~3\t4\t2~1\t1\t-3",
                "1\t2\t0,5~2\t3\t-1,25~3\t4\t2~1\t1\t-3",
                "1 2 0,5~2 3 -1,25~3 4 2~1 1 -3",
                "sep=;~i;j;J~1;2;0,5~2;3;-1,25~;;~3;4;2~1;1;-3,000;;",
                "\"1\",\"2\",\"0,5\"~\"2\",\"3\",\"-1,25\"~\"3\",\"4\",\"2\"~\"1\",\"1\",\"-3\"",
                "Spin glass, run 3, of 2026~~source,target,weight~1,2,0.5~2,3,-1.25~3,4,2~1,1,-3",
                "My run 3~i j J~" + CLEAN,
                "weight,from,to~0.5,1,2~-1.25,2,3~2,3,4~-3,1,1",
                "I J K~" + CLEAN,
                "I J J~" + CLEAN,
                "I J j~" + CLEAN,
                "i,J,j~1,0.5,2~2,-1.25,3~3,2,4~1,-3,1",
                "NOTE,I,J,WEIGHT~ok,1,2,0.5~ok,2,3,-1.25~ok,3,4,2~ok,1,1,-3",
                "Version 3.2~1;2;0,5~2;3;-1,25~3;4;2~1;1;-3",
                "note,target,weight,source,seen~ok,1,0.5,2,yes~,2,-1.25,3,~ok,3,2,4,no~ok,1,-3,1,no",
                ",i,j,J~0,1,2,0.5~1,2,3,-1.25~2,3,4,2~3,1,1,-3",
                ",0,1,2~0,1,2,0.5~1,2,3,-1.25~2,3,4,2~3,1,1,-3",
                "\ti\tj\tJ~0\t1\t2\t0.5~1\t2\t3\t-1.25~2\t3\t4\t2~3\t1\t1\t-3",
                "0,1,2,0.5~1,2,3,-1.25~2,3,4,2~3,1,1,-3",
                "Title,,,~,,,~,1,2,0.5~,2,3,-1.25~,3,4,2~,1,1,-3",
                "1.000e+00 2.000e+00 5.000e-01~2.000e+00 3.000e+00 -1.250e+00~3.0 4.0 2.0~1.0 1.0 -3.0",
                "# a, b; c~% d~// e~1 2 .5 # f~~ \t~2\u00a03\u00a0\u22121.25~3 4 +2~1 1 \u20133\u001a",
                "4 4~" + CLEAN,
                "4,3,~1,2,0.5~2,3,-1.25~3,4,2~1,1,-3",
                "%%MatrixMarket matrix coordinate real symmetric~% note~4 4 4~2 1 0.5~3 2 -1.25~4 3 2~1 1 -3",
                "%%MatrixMarket matrix array real symmetric~4 4~-3~0.5~0~0~0~-1.25~0~0~2~0",
                ",1,2,3,4~1,-3,0.5,0,0~2,0,0,-1.25,0~3,0,0,0,2~4,0,0,0,0",
                "1,2,3,4~-3,0.5,0,0~0.5,0,-1.25,0~0,-1.25,0,2~0,0,2,0"
            })
    void everySpellingGivesTheSameInstance(String text) throws IOException {
        assertThat(new Reading(folder).of(text).instance()).isEqualTo(expected());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "windows-1252",
                "IBM850",
                "Shift_JIS"
            })
    void everyEncodingDoesTooGzippedOrNot(String encoding) throws IOException {
        byte[] bytes = ("# 5 \u00b0C, \u00b11\r\nGr\u00f6\u00dfe\r\n" + CLEAN.replace("~", "\r\n"))
                .getBytes(Charset.forName(encoding));
        Path file = Files.write(folder.resolve("in"), bytes);
        assertThat(InstanceFiles.read(file, ReadOptions.defaults()).instance()).isEqualTo(expected());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(bytes);
        }
        assertThat(InstanceFiles.read(file, ReadOptions.defaults()).instance()).isEqualTo(expected());
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 30));
        assertThatThrownBy(() -> InstanceFiles.read(file, ReadOptions.defaults()))
                .hasMessageContaining("cut short");
    }

    @Test
    void theFirstRowOfDataIsKeptOrComplainedOf() throws IOException {
        Reading read = new Reading(folder);
        assertThat(read.of("a b 1~b c 1").instance().graph().edgeCount()).isEqualTo(2);
        assertThat(read.of("node a,node b,1~\"x, y\",node b,1")
                        .instance()
                        .graph()
                        .labels())
                .containsExactly("node a", "node b", "x, y");
        assertThat(read.of(",a,b,c~a,1,2,3~b,2,4,5~c,3,5,6").instance().graph().labels())
                .containsExactly("a", "b", "c");
        LoadedInstance pandas = read.of("0,1,2~1,2,1~2,3,1~3,4,1");
        assertThat(pandas.instance().graph().edgeCount()).isEqualTo(4);
        assertThat(pandas.warnings()).singleElement().asString().contains("--skip-lines 1");
        for (String first :
                List.of("1 2 x", "1 2 nan", "1 2 #N/A", "#DIV/0! 2 1", "1 x y", "l 2 1", "1 2 1 strong", "1 2 1..5")) {
            assertThatThrownBy(() -> read.of(first + "~2 3 1~3 4 1~4 5 1"))
                    .as(first)
                    .hasMessageContaining("in:1:");
        }
        assertThatThrownBy(() -> read.of("a b x~b c 1~c a 1")).hasMessageContaining("in:1:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```json~{~\"spins\": [1, 2],~\"offset\": 0~}~```~",
                "```~{\"spins\": [1, 2]}~```",
                "// a note~{\"spins\": [1, 2],~\"offset\": 0}",
                "# a note~{\"spins\": [1, 2]}~"
            })
    void jsonUnderOtherTextIsRefusedAsJson(String text) {
        assertThatThrownBy(() -> new Reading(folder).of(text)).hasMessageContaining("in:2: JSON starts here");
    }

    @Test
    void bracesInTitlesAndCommentsLeaveATableATable() throws IOException {
        assertThat(new Reading(folder)
                        .of("My run~{\"seed\":1}~" + CLEAN + "~# {end}")
                        .instance())
                .isEqualTo(expected());
    }

    @ParameterizedTest
    @ValueSource(strings = {"i,j,J", "i j J", "from;to;weight"})
    void aHeadingAloneIsSaidToLackNumbers(String text) {
        assertThatThrownBy(() -> new Reading(folder).of(text))
                .hasMessageEndingWith("in:1: the file has only this row, and no numbers");
    }

    @Test
    void optionsSettleWhatIsAmbiguous() throws IOException {
        Reading read = new Reading(folder);
        ReadOptions none = ReadOptions.defaults();
        assertThat(read.of("1\t2\t1,250", none.withDecimal(DecimalMark.COMMA))
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(-1.25);
        assertThat(read.of("1\t2\t1,250", none.withDecimal(DecimalMark.POINT))
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(-1250);
        assertThat(read.of("1;2;1.250,5").instance().energy(State.of(1, 1))).isEqualTo(-1250.5);
        assertThat(read.of("1 2 3~2 1 3", none.withDuplicates(Duplicates.ONCE))
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(-3);
        assertThat(read.of("1 2 3~2 1 4", none.withDuplicates(Duplicates.SUM))
                        .instance()
                        .energy(State.of(1, 1)))
                .isEqualTo(-7);
        assertThatThrownBy(() -> read.of("1 2 3~2 1 4", none.withDuplicates(Duplicates.ONCE)))
                .hasMessageContaining("another value");
        assertThat(read.of("My run 3~" + CLEAN, none.withSkippedLines(1)).instance())
                .isEqualTo(expected());
    }

    private static Instance expected() {
        return Instance.builder()
                .coupling(1, 2, 0.5)
                .coupling(2, 3, -1.25)
                .coupling(3, 4, 2)
                .field(1, -3)
                .build();
    }
}
