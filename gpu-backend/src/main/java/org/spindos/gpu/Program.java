package org.spindos.gpu;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.spindos.api.DeviceException;
import org.spindos.sweeps.internal.CountingRules;
import org.spindos.sweeps.internal.Odds;
import org.spindos.sweeps.internal.Ranks;
import org.spindos.sweeps.internal.Streams;

/** Kernels compiled for one device, with their context. */
record Program(Device device, cl_context context, cl_program handle) implements AutoCloseable {
    private static final List<String> FILES = List.of(
            "words",
            "adders",
            "draws",
            "odds",
            "tables",
            "sweep",
            "sweep_unit",
            "sweep_integer",
            "sweep_real",
            "sweep_dense",
            "costs",
            "copy",
            "energy",
            "histogram");

    static Program build(Device device, String source) {
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform());
        cl_device_id[] ids = {device.id()};
        cl_context context =
                Calls.create("be opened", status -> CL.clCreateContext(properties, 1, ids, null, null, status));
        Program program;
        try {
            program = new Program(
                    device,
                    context,
                    Calls.create(
                            "take the kernels",
                            status -> CL.clCreateProgramWithSource(context, 1, new String[] {source}, null, status)));
        } catch (RuntimeException e) {
            CL.clReleaseContext(context);
            throw e;
        }
        int status = CL.clBuildProgram(
                program.handle, 1, ids, options(device.limits().granularity()), null, null);
        if (status != CL.CL_SUCCESS) {
            try (program) {
                if (status == CL.CL_OUT_OF_RESOURCES || status == CL.CL_OUT_OF_HOST_MEMORY) {
                    Calls.check(status, "build the kernels");
                }
                throw new DeviceException(
                        DeviceException.Kind.FAILED_BUILD,
                        "the OpenCL compiler of '" + device.name() + "' rejected the kernels ("
                                + CL.stringFor_errorCode(status)
                                + ")\nThe back end 'vector' gives the same numbers. The compiler's log:\n"
                                + program.log());
            }
        }
        return program;
    }

    @Override
    public void close() {
        CL.clReleaseProgram(handle);
        CL.clReleaseContext(context);
    }

    private String log() {
        return Calls.text(Calls.query((size, value, length) ->
                CL.clGetProgramBuildInfo(handle, device.id(), CL.CL_PROGRAM_BUILD_LOG, size, value, length)));
    }

    /** The constants come from the classes that define a sweep. Warnings are off, since some drivers print them. */
    static String options(Granularity granularity) {
        return String.join(
                " -D ",
                "-cl-std=CL1.2 -w",
                "WIDTH=" + granularity.width(),
                "TILE=" + granularity.tile(),
                "SIDE=" + Layout.SIDE,
                "SQUARES=" + granularity.copyLanes() / Layout.SIDE,
                "REAL_LANES=" + granularity.realLanes(),
                "OWN_LANES=" + granularity.ownLanes(),
                "TEAM=" + granularity.teamSize(),
                "DIGITS=" + WeightedSites.MAX_DIGITS,
                "MAX_COST=" + CountingRules.MAX_COST,
                "SAMPLE_PERIOD=" + CountingRules.SAMPLE_PERIOD,
                "SAMPLE_WORDS=" + CountingRules.SAMPLE_WORDS,
                "RANK_WORDS=" + Ranks.WORDS,
                "FRACTION_BITS=" + Ranks.FRACTION_BITS,
                "PREFIX_ROWS=" + RankTables.PREFIX_ROWS,
                "ROOT_COUNT=" + Odds.ROOT_COUNT,
                "CERTAIN=" + Odds.CERTAIN + "L",
                "LN_2=" + Odds.LN_2 + "L",
                "GAMMA=" + unsigned(Streams.GAMMA),
                "MIX_1=" + unsigned(Streams.MIX_1),
                "MIX_2=" + unsigned(Streams.MIX_2));
    }

    private static String unsigned(long value) {
        return "0x" + Long.toHexString(value) + "UL";
    }

    static String source() {
        return source(FILES);
    }

    /** Joins the files, so that the compiler's messages still name each. */
    static String source(List<String> files) {
        StringBuilder source = new StringBuilder();
        for (String name : files) {
            try (InputStream file = Objects.requireNonNull(Program.class.getResourceAsStream(name + ".cl"), name)) {
                source.append("#line 1 \"" + name + ".cl\"\n")
                        .append(new String(file.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return source.toString();
    }
}
