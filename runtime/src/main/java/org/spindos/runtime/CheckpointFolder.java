package org.spindos.runtime;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindos.api.Checkpoint;
import org.spindos.formats.internal.FileErrors;
import org.spindos.model.InputException;

/** A run's hold on a checkpoint folder: it locks others out, checks whose checkpoint lies there, and times the saves. */
final class CheckpointFolder implements Checkpoint, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CheckpointFolder.class);

    private static final double MIN_INTERVAL_SECONDS = 5;
    /** Waiting this many times as long as a save took keeps saving to about 3% of the time. */
    private static final double WORK_PER_SAVE = 30;

    private final Path folder;
    private final FileChannel lock;
    private final CheckpointFile file;
    private final CheckpointFile.Header header;
    /** Also after this run's own first save, from which it continues if its device fails. */
    private boolean resumes;

    private final long started = System.nanoTime();
    private final Set<String> warnings = new LinkedHashSet<>();
    private double due = MIN_INTERVAL_SECONDS;
    private boolean used;

    private CheckpointFolder(Path folder, FileChannel lock, Map<String, String> identity, OptionalLong seed)
            throws IOException {
        this.folder = folder;
        this.lock = lock;
        file = new CheckpointFile(folder.resolve("checkpoint"));
        Optional<CheckpointFile.Header> saved = file.header();
        saved.ifPresent(found -> requireSameRun(found, identity, seed));
        resumes = saved.isPresent();
        header = saved.orElseGet(() -> new CheckpointFile.Header(identity, seed.orElseGet(Seeds::draw), 0));
    }

    /** Creates the folder if need be. Whatever is refused is left as it is. */
    static CheckpointFolder open(Path folder, Map<String, String> identity, OptionalLong seed) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + " is a file, but a checkpoint needs a folder");
        }
        try {
            Files.createDirectories(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                requireLock(lock, folder);
                return new CheckpointFolder(folder, lock, identity, seed);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException("cannot use " + folder + " for checkpoints: " + FileErrors.reason(e), e);
        }
    }

    long seed() {
        return header.seed();
    }

    /** Returns the wall time that earlier calls spent on what was saved. */
    double earlierSeconds() {
        return header.seconds();
    }

    Stream<String> warnings() {
        return used ? warnings.stream() : Stream.of("This sampler keeps no checkpoints, so nothing was saved.");
    }

    @Override
    public <T> Optional<T> restore(Loader<T> loader) {
        used = true;
        try {
            if (resumes) {
                LOG.info("continuing from {}, after {} s", folder, Math.round(header.seconds()));
            }
            return resumes ? Optional.of(file.read(loader)) : Optional.empty();
        } catch (IOException e) {
            throw new InputException("cannot read the checkpoint in " + folder + ": " + FileErrors.reason(e), e);
        }
    }

    @Override
    public boolean isDue() {
        return seconds() >= due;
    }

    @Override
    public void save(Content content) {
        double before = seconds();
        try {
            file.write(new CheckpointFile.Header(header.identity(), header.seed(), header.seconds() + before), content);
            resumes = true;
        } catch (IOException e) {
            String warning = "A checkpoint could not be saved in " + folder + ": " + FileErrors.reason(e)
                    + ". Any earlier one is intact, and the run goes on.";
            if (warnings.add(warning)) {
                LOG.warn(warning);
            }
        }
        due = seconds() + Math.max(MIN_INTERVAL_SECONDS, WORK_PER_SAVE * (seconds() - before));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            LOG.debug("the lock ends with the process", e);
        }
    }

    private double seconds() {
        return (double) (System.nanoTime() - started) / 1e9;
    }

    private static void requireLock(FileChannel channel, Path folder) {
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        } catch (IOException e) {
            // Some cluster file systems have no locks.
            LOG.warn("{} cannot be locked, so make sure that no other run uses it", folder);
            locked = true;
        }
        if (!locked) {
            throw new InputException("another run is using the checkpoint folder " + folder);
        }
    }

    private void requireSameRun(CheckpointFile.Header saved, Map<String, String> identity, OptionalLong seed) {
        Map<String, String> then = new TreeMap<>(saved.identity());
        Map<String, String> now = new TreeMap<>(identity);
        then.put("seed", Long.toString(saved.seed()));
        now.put("seed", Long.toString(seed.orElse(saved.seed())));
        String differences = Stream.concat(then.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(then.get(key), now.get(key)))
                .map(key -> key.equals("instance")
                        ? "another instance or sign"
                        : key + " " + then.getOrDefault(key, "at its default") + ", not "
                                + now.getOrDefault(key, "at its default"))
                .collect(Collectors.joining("; "));
        if (!differences.isEmpty()) {
            throw new InputException(folder + " holds the checkpoint of another run (" + differences
                    + "); repeat that command, or choose another folder");
        }
    }
}
