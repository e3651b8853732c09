package org.spindos.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The hash by which results name their instance. Stored results hold it, so its definition never changes. */
final class Fingerprint {
    private Fingerprint() {}

    /** Returns the first 128 bits of the SHA-256 of a canonical listing, in hexadecimal. */
    static String of(Instance instance) {
        MessageDigest digest = sha256();
        Graph graph = instance.graph();
        add(
                digest,
                instance.spins() + " " + instance.scale().unit() + " "
                        + instance.scale().offset());
        for (int i = 0; i < graph.size(); i++) {
            String label = graph.labels().get(i);
            add(digest, label.length() + ":" + label + " " + instance.field(i));
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (instance.coupling(e) != 0) {
                add(digest, graph.first(e) + " " + graph.second(e) + " " + instance.coupling(e));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    private static void add(MessageDigest digest, String line) {
        digest.update((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform must have SHA-256", e);
        }
    }
}
