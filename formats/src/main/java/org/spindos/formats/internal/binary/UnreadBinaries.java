package org.spindos.formats.internal.binary;

import java.util.List;
import org.spindos.model.InputException;

/** Names the binary formats that users have, but that are not read, with the way to bring them in. */
final class UnreadBinaries {
    static final String PICKLE =
            "Python objects as a pickle, which is never loaded, since that can run code; load it in Python, and save the values with numpy.save or as text";

    private record Kind(int place, String signature, String description) {}

    private static final String SAVE_ARRAY = "; save the array with numpy.save, or as CSV";
    private static final String UNPACK = "; unpack it, and name the file inside";
    private static final String SAVE_BQM = "; only a BinaryQuadraticModel can be read, so convert it to one";
    private static final List<Kind> KINDS = List.of(
            new Kind(0, "\u0080\u0002", PICKLE),
            new Kind(0, "\u0080\u0003", PICKLE),
            new Kind(0, "\u0080\u0004", PICKLE),
            new Kind(0, "\u0080\u0005", PICKLE),
            new Kind(0, "\u0089HDF", "HDF5 or JLD2 data" + SAVE_ARRAY),
            new Kind(0, "MATLAB 5.0 MAT-file", "a MATLAB workspace; save the matrix with writematrix"),
            new Kind(0, "MATLAB 7.3 MAT-file", "a MATLAB workspace; save the matrix with writematrix"),
            new Kind(0, "PAR1\u0015", "a Parquet table; save it as CSV"),
            new Kind(
                    0,
                    "\u00d0\u00cf\u0011\u00e0",
                    "an old or encrypted Excel workbook; save it as .xlsx without a password, or as CSV"),
            new Kind(0, "DIMODCQM", "a constrained model of dimod" + SAVE_BQM + " with dimod.cqm_to_bqm"),
            new Kind(0, "DIMODQM", "a general quadratic model of dimod" + SAVE_BQM),
            new Kind(0, "DIMODDQM", "a discrete model of dimod" + SAVE_BQM),
            new Kind(257, "ustar\0", "a tar archive" + UNPACK),
            new Kind(257, "ustar  \0", "a tar archive" + UNPACK),
            new Kind(0, "7z\u00bc\u00af", "a 7z archive" + UNPACK),
            new Kind(0, "Rar!\u001a", "a RAR archive" + UNPACK),
            new Kind(0, "(\u00b5/\u00fd", "zstd data" + UNPACK),
            new Kind(0, "%PDF-", "a PDF document; copy the numbers into a text file"));

    private UnreadBinaries() {}

    static void refuse(FileContent content) {
        for (Kind kind : KINDS) {
            if (content.has(kind.place(), kind.signature())) {
                throw new InputException("this file holds " + kind.description());
            }
        }
    }
}
