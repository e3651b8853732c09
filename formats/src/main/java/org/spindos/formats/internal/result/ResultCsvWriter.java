package org.spindos.formats.internal.result;

import java.io.IOException;
import java.io.Writer;
import org.spindos.api.Result;
import org.spindos.formats.internal.JsonOutput;
import org.spindos.model.DensityOfStates;
import org.spindos.model.Level;
import org.spindos.model.Spectrum;

/** Writes the levels of a result as a table of nothing but numbers under one header row. */
public final class ResultCsvWriter {
    /** In a column of its own, since pandas does not skip comments by default. */
    static final int VERSION = 1;

    /** The column that only the result of an interrupted run has. */
    public static final String INCOMPLETE = "incomplete";

    private ResultCsvWriter() {}

    public static void write(Result result, Writer out) throws IOException {
        DensityOfStates dos = result.dos();
        boolean exact = dos.levels().stream().allMatch(level -> level.count().isPresent());
        boolean binned = dos.binWidth().isPresent();
        boolean lower = dos.spectrum() == Spectrum.LOWER;
        boolean incomplete = result.origin() instanceof Result.Sampled run && !run.complete();
        out.write("energy,lnCount,error,trusted" + (exact ? ",count" : "") + (binned ? ",binWidth" : "")
                + (lower ? ",lowerSpectrum" : "") + (incomplete ? "," + INCOMPLETE : "") + ",formatVersion\n");
        for (Level level : dos.levels()) {
            out.write(JsonOutput.number(level.energy()) + "," + level.lnCount() + "," + level.error()
                    + (level.trusted() ? ",1" : ",0")
                    + (exact ? "," + level.count().orElseThrow() : "")
                    + (binned ? "," + JsonOutput.number(dos.binWidth().getAsDouble()) : "")
                    + (lower ? ",1" : "") + (incomplete ? ",1" : "") + "," + VERSION + "\n");
        }
    }
}
