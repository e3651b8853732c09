package org.spindos.formats.internal.binary;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.spindos.model.InputException;

/** A zip file: a workbook, numpy's arrays, or one packed file. Nothing is written to disk. */
final class ZipArchive {
    private static final Pattern CLUTTER = Pattern.compile("(.*/)?(__MACOSX/.*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");
    private static final int NAMES_SHOWN = 4;

    /** Stored, Deflate, Deflate64 as Windows uses it, and bzip2. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

    private ZipArchive() {}

    static FileContent content(byte[] bytes) throws IOException {
        Map<String, byte[]> files = files(bytes);
        Set<String> names = files.keySet();
        if (names.contains("xl/workbook.xml")) {
            return FileContent.ofText(Workbook.asCsv(bytes, names.contains("xl/styles.xml")));
        }
        if (names.contains("content.xml") || names.contains("xl/workbook.bin")) {
            throw new InputException("this workbook is of a kind that is not read; save it as .xlsx or as CSV");
        }
        if (names.stream().anyMatch(name -> name.endsWith("/data.pkl"))) {
            throw new InputException("this file holds " + UnreadBinaries.PICKLE);
        }
        if (names.isEmpty()) {
            throw new InputException("the archive is empty");
        }
        if (names.stream().allMatch(name -> name.endsWith(".npy"))) {
            return FileContent.ofText(NumpyArchive.asText(files));
        }
        String first = names.iterator().next();
        if (names.size() > 1) {
            throw new InputException("the archive holds " + names.size() + " files ("
                    + names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                    + (names.size() > NAMES_SHOWN ? ", ..." : "") + "); unpack it, and name one of them");
        }
        return new FileContent(first.substring(first.lastIndexOf('/') + 1), Objects.requireNonNull(files.get(first)));
    }

    /** Unpacks all, since the sizes that an archive states need not be true. */
    private static Map<String, byte[]> files(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        int room = FileContent.MAX_BYTES;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getGeneralPurposeBit().usesEncryption()) {
                    throw new InputException("the archive has a password; unpack it");
                }
                if (!METHODS.contains(entry.getMethod())) {
                    throw new InputException("the archive is damaged, or packed by an unusual method; unpack it");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] file = FileContent.limited(in, room);
                    room -= file.length;
                    CRC32 checksum = new CRC32();
                    checksum.update(file);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                    if (!entry.isDirectory()
                            && !CLUTTER.matcher(entry.getName()).matches()
                            && files.put(entry.getName(), file) != null) {
                        throw new InputException("the archive holds " + entry.getName() + " twice");
                    }
                }
            }
        }
        return files;
    }
}
