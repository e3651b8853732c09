package org.spindos.gpu;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/**
 * The OpenCL devices of this machine.
 *
 * @param advice what to do if there are none
 */
record Driver(List<Device> devices, String advice) {
    private static final String INSTALL = "install your GPU vendor's OpenCL driver and the loader (Debian and Ubuntu:"
            + " ocl-icd-libopencl1), or pocl-opencl-icd to run the kernels on the processor";
    /** Or JOCL unpacks its library under one name for all users and processes, which may then load half a file. */
    private static final String UNIQUE_NAMES = "uniqueLibraryNames";

    private static final class Once {
        static final Driver DRIVER = load();
    }

    /** Loads the drivers at the first call. */
    static Driver installed() {
        return Once.DRIVER;
    }

    private static Driver load() {
        if (!Loader.isInstalled()) {
            return new Driver(List.of(), "there is no OpenCL library; " + INSTALL);
        }
        if ("Linux".equals(System.getProperty("os.name")) && !chainsSignals()) {
            return new Driver(
                    List.of(),
                    "an OpenCL driver could replace the JVM's signal handlers and corrupt its results; start the JVM with"
                            + " LD_PRELOAD=" + Path.of(System.getProperty("java.home"), "lib", "libjsig.so"));
        }
        System.getProperties().putIfAbsent(UNIQUE_NAMES, "true");
        try {
            return new Driver(
                    platforms().stream().flatMap(Driver::devicesOf).toList(), "no OpenCL device was found; " + INSTALL);
        } catch (LinkageError | CLException e) {
            return new Driver(List.of(), "no OpenCL library could be loaded; " + INSTALL);
        }
    }

    /** With libjsig, a handler that native code installs later gets only the signals that the JVM does not want. */
    private static boolean chainsSignals() {
        try (Stream<String> mappings = Files.lines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
            return mappings.anyMatch(line -> line.contains("/libjsig.so"));
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    private static List<cl_platform_id> platforms() {
        int[] count = new int[1];
        if (CL.clGetPlatformIDs(0, null, count) != CL.CL_SUCCESS || count[0] == 0) {
            return List.of();
        }
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        return CL.clGetPlatformIDs(count[0], platforms, null) == CL.CL_SUCCESS ? List.of(platforms) : List.of();
    }

    /** A driver without its hardware answers with an error, which must not hide the others. */
    private static Stream<Device> devicesOf(cl_platform_id platform) {
        int[] count = new int[1];
        if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count) != CL.CL_SUCCESS || count[0] == 0) {
            return Stream.empty();
        }
        cl_device_id[] ids = new cl_device_id[count[0]];
        return CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, count[0], ids, null) == CL.CL_SUCCESS
                ? Stream.of(ids).map(id -> Device.query(platform, id))
                : Stream.empty();
    }
}
