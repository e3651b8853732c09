package org.spindos.formats.internal.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.formats.Damage;
import org.spindos.formats.InstanceFiles;
import org.spindos.formats.ReadOptions;
import org.spindos.formats.Reading;
import org.spindos.model.Instance;

/** One model, as numpy, scipy, dimod, networkx and openpyxl saved it. */
class SavedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/saved");
    private static final String MODEL = "0 0 0.5\n2 2 -1\n0 1 0.1\n1 2 -2\n0 3 1.5\n2 3 1\n";
    private static final ReadOptions PLUS = Reading.options("sign=plus");
    private static final double[] ENERGIES =
            Reading.energies(InstanceFiles.parse(MODEL, PLUS).instance());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "float32-by-columns.npy",
                "rows.npy",
                "h-and-J.npz",
                "unnamed.npz",
                "csr.npz",
                "coo.npz",
                "numbered.bqm",
                "tuples-float32.bqm",
                "bits-version1.bqm",
                "printed-bqm.txt",
                "printed-qubo.txt",
                "printed-array.txt",
                "dimod.lp",
                "tuples.edgelist",
                "titled.xlsx"
            })
    void hasTheModelsEnergiesAndSurvivesDamage(String name) throws IOException {
        assertThat(Reading.energies(
                        InstanceFiles.read(FOLDER.resolve(name), PLUS).instance()))
                .containsExactly(ENERGIES, within(1e-12));
        assertThat(Damage.refusalsOfCopies(FOLDER.resolve(name), folder, PLUS)).isPositive();
    }

    @Test
    void halfPrecisionIsRead() {
        assertThat(
                        Reading.energies(InstanceFiles.read(FOLDER.resolve("half.npy"), PLUS)
                                .instance())[0])
                .isCloseTo(0x1p-15 - 0.375, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({
        "objects.npy, never loaded",
        "two-sheets.xlsx, Sheet and Fields both have numbers",
        "date.xlsx, date in D10",
        "formula.xlsx, formula in D10"
    })
    void whatCannotBeReadSafelyIsNamed(String name, String cause) {
        assertThatThrownBy(() -> InstanceFiles.read(FOLDER.resolve(name), PLUS)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "bzip2", "zip"})
    void aPackedFileKeepsItsEndingAndSurvivesDamage(String kind) throws IOException {
        Path file = folder.resolve(kind.equals("zip") ? "a.zip" : "a.qubo." + kind.replace("bzip2", "bz2"));
        Files.write(file, packed(kind, Map.of("runs/a.qubo", MODEL, "__MACOSX/runs/._a.qubo", "")));
        Instance overBits =
                InstanceFiles.parse(MODEL, Reading.options("vartype=binary")).instance();
        assertThat(InstanceFiles.read(file, ReadOptions.defaults()).instance()).isEqualTo(overBits);
        assertThat(Damage.refusalsOfCopies(file, Files.createDirectory(folder.resolve("copy")), PLUS))
                .isPositive();
    }

    @Test
    void anArchiveOfSeveralFilesNamesThem() throws IOException {
        Path file = Files.write(folder.resolve("a.zip"), packed("zip", Map.of("a.txt", MODEL, "b.txt", MODEL)));
        assertThatThrownBy(() -> InstanceFiles.read(file, PLUS)).hasMessageContainingAll("2 files", "a.txt", "b.txt");
    }

    @Test
    void theLimitHoldsAfterUnpacking() {
        assertThatThrownBy(() -> FileContent.limited(
                        new GZIPInputStream(new ByteArrayInputStream(packed("gz", Map.of("a.qubo", MODEL)))), 10))
                .hasMessageContaining("larger than the limit");
    }

    @ParameterizedTest
    @CsvSource({
        "80049500, pickle",
        "894844460d0a, HDF5",
        "d0cf11e0a1b1, Excel",
        "44494d4f4443514d, cqm_to_bqm",
        "00010203, unknown kind"
    })
    void otherBinariesAreNamed(String hex, String kind) throws IOException {
        Path file = Files.write(folder.resolve("in"), HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> InstanceFiles.read(file, PLUS)).hasMessageContaining(kind);
    }

    private static byte[] packed(String kind, Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zip")
                ? new ZipOutputStream(bytes)
                : new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                if (out instanceof ZipOutputStream zip) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                }
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
