package org.spindos.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindos.it.Tools;

/** Compiles the source and options that a GPU gets, with libclc's built-in functions, and reads the assembly. */
class GpuCodeTest {
    private static final Path CLANG = Path.of("/usr/bin/clang-14");
    private static final Path LIBCLC = Path.of("/usr/lib/clc");
    /** A gfx906 has 256 vector registers for each lane, so these leave room for three waves at once. */
    private static final int MAX_REGISTERS = 84;

    private static final List<String> KERNELS = Devices.kernels();

    @TempDir
    Path folder;

    @Test
    void onAmdNoKernelUsesScratchMemoryOrManyRegisters() throws IOException, InterruptedException {
        String assembly = compile("gfx906-amdgcn-mesa-mesa3d.bc", "--target=amdgcn-mesa-mesa3d", "-mcpu=gfx906");
        // The registers of a function that is called would not be counted.
        assertThat(all("(s_swappc)", assembly)).isEmpty();
        assertThat(all("\\.type\\s+(\\w+),@function", assembly)).isNotEmpty().isEqualTo(KERNELS);
        List<String> registers = all("; NumVgprs: (\\d+)", assembly);
        List<String> scratch = all("; ScratchSize: (\\d+)", assembly);
        List<String> waves = all("; Occupancy: (\\d+)", assembly);
        for (int k = 0; k < KERNELS.size(); k++) {
            System.out.println(KERNELS.get(k) + " on gfx906: " + registers.get(k) + " registers, " + waves.get(k)
                    + " waves, " + scratch.get(k) + " bytes of scratch");
        }
        for (int k = 0; k < KERNELS.size(); k++) {
            assertThat(scratch.get(k)).as("scratch of " + KERNELS.get(k)).isEqualTo("0");
            assertThat(Integer.parseInt(registers.get(k)))
                    .as("registers of " + KERNELS.get(k))
                    .isLessThanOrEqualTo(MAX_REGISTERS);
        }
    }

    /** The registers of PTX are virtual; only NVIDIA's own assembler can tell how many real ones they need. */
    @Test
    void onNvidiaNoKernelUsesLocalMemory() throws IOException, InterruptedException {
        String assembly = compile("nvptx64--nvidiacl.bc", "--target=nvptx64--nvidiacl");
        assertThat(all("\\.entry (\\w+)", assembly)).isNotEmpty().isEqualTo(KERNELS);
        assertThat(all("(\\.func|__local_depot\\d*|\\.local)", assembly)).isEmpty();
    }

    private String compile(String library, String... target) throws IOException, InterruptedException {
        Tools.require(Files.exists(CLANG) && Files.exists(LIBCLC.resolve(library)), "clang-14 or libclc-14 is missing");
        Path source = Files.writeString(folder.resolve("kernels.cl"), Program.source());
        List<String> command = new ArrayList<>(List.of(CLANG.toString(), "-O3", "-S", "-o", "-", "-nogpulib"));
        command.addAll(List.of(target));
        command.addAll(List.of(
                "-Xclang",
                "-mlink-builtin-bitcode",
                "-Xclang",
                LIBCLC.resolve(library).toString()));
        command.addAll(List.of(Program.options(Granularity.GPU).split(" ", -1)));
        command.add(source.toString());
        return Tools.output(new ProcessBuilder(command));
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
