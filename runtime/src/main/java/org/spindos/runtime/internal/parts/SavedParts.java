package org.spindos.runtime.internal.parts;

import java.io.DataInput;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Checkpoint;
import org.spindos.api.Result;
import org.spindos.formats.ResultFiles;
import org.spindos.formats.internal.FileErrors;
import org.spindos.formats.internal.OutputFile;
import org.spindos.model.InputException;

/**
 * The checkpoint of an estimate in parts. Each finished part is a result file. The checkpoint itself holds the plan's
 * state and the checksums of those files, followed by the sampler's state for the part in progress.
 */
public final class SavedParts {
    private static final Logger LOG = LoggerFactory.getLogger(SavedParts.class);
    private static final int VERSION = 1;

    private final Checkpoint checkpoint;
    private final Optional<Path> folder;
    private final PlanState plan;
    private final SortedMap<Integer, Integer> checksums;
    /** The part whose sampler can still be restored from the file; 0 for none. */
    private int resumable;

    private Optional<String> warning = Optional.empty();

    private record Contents(PlanState plan, SortedMap<Integer, Integer> checksums, int inProgress) {}

    /** Continues from what the checkpoint holds. Without a folder, it is {@link Checkpoint#NONE}. */
    public SavedParts(Checkpoint checkpoint, Optional<Path> folder) {
        this.checkpoint = checkpoint;
        this.folder = folder;
        Contents contents =
                checkpoint.restore(SavedParts::read).orElseGet(() -> new Contents(new PlanState(), new TreeMap<>(), 0));
        plan = contents.plan();
        checksums = contents.checksums();
        resumable = contents.inProgress();
    }

    PlanState plan() {
        return plan;
    }

    Optional<String> warning() {
        return warning;
    }

    /** Returns a part's result, if it was kept and its file is still there. */
    Optional<Result> find(Part part) {
        Integer expected = checksums.get(part.number());
        if (expected == null) {
            return Optional.empty();
        }
        Path file = fileOf(part);
        try {
            if (checksum(Files.readAllBytes(file)) != expected) {
                throw new InputException(file + " is cut short or damaged: its checksum is wrong. It was left as it is;"
                        + " put a whole copy there, or remove it to run that part again");
            }
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileErrors.reason(e), e);
        }
        // Another version of spindos may have sized its rounds differently.
        return Optional.of(ResultFiles.read(file))
                .filter(result -> result.origin() instanceof Result.Sampled run
                        && run.budget().equals(part.budget().flips()));
    }

    void keep(FinishedPart finished) {
        if (folder.isEmpty()) {
            return;
        }
        StringWriter json = new StringWriter();
        ResultFiles.write(finished.result(), json);
        byte[] bytes = json.toString().getBytes(StandardCharsets.UTF_8);
        try {
            OutputFile.write(fileOf(finished.part()), bytes);
            checksums.put(finished.part().number(), checksum(bytes));
            save();
        } catch (UncheckedIOException e) {
            if (warning.isEmpty()) {
                warning = Optional.of("A finished part could not be saved in the checkpoint: " + e.getMessage()
                        + ". The run goes on.");
                LOG.warn(warning.get());
            }
        }
    }

    /** Saves between two parts. */
    void save() {
        write(0, out -> {});
    }

    /** Keeps the time spent up to date, while the parts run elsewhere. */
    void saveIfDue() {
        if (checkpoint.isDue()) {
            save();
        }
    }

    /** Returns where a part's sampler saves itself. */
    Checkpoint checkpointOf(Part part) {
        return part.number() < 0
                ? Checkpoint.NONE
                : new Checkpoint() {
                    @Override
                    public <T> Optional<T> restore(Loader<T> loader) {
                        return resumable != part.number()
                                ? Optional.empty()
                                : checkpoint
                                        .restore(in -> {
                                            read(in);
                                            return in.readLong() == part.flips()
                                                    ? Optional.of(loader.readFrom(in))
                                                    : Optional.<T>empty();
                                        })
                                        .flatMap(state -> state);
                    }

                    @Override
                    public boolean isDue() {
                        return checkpoint.isDue();
                    }

                    @Override
                    public void save(Content content) {
                        write(part.number(), out -> {
                            out.writeLong(part.flips());
                            content.writeTo(out);
                        });
                    }
                };
    }

    private void write(int inProgress, Checkpoint.Content samplerState) {
        resumable = 0;
        checkpoint.save(out -> {
            out.writeInt(VERSION);
            plan.write(out);
            out.writeInt(checksums.size());
            for (Map.Entry<Integer, Integer> entry : checksums.entrySet()) {
                out.writeInt(entry.getKey());
                out.writeInt(entry.getValue());
            }
            out.writeInt(inProgress);
            samplerState.writeTo(out);
        });
    }

    private static Contents read(DataInput in) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            throw new InputException("the checkpoint has version " + version
                    + " of the list of parts, but only version " + VERSION + " is known; it needs a newer spindos");
        }
        PlanState plan = PlanState.read(in);
        SortedMap<Integer, Integer> checksums = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            checksums.put(in.readInt(), in.readInt());
        }
        return new Contents(plan, checksums, in.readInt());
    }

    private Path fileOf(Part part) {
        return folder.orElseThrow().resolve("part-" + part.number() + ".json");
    }

    private static int checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
