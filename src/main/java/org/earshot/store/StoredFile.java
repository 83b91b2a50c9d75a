package org.earshot.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.earshot.work.Hashes;

/**
 * An upload. Its name decides which participant it serves, so one content under two names has two ids.
 *
 * @param findings what checking it found, as JSON
 */
public record StoredFile(String id, String name, String kind, long bytes, String sha256, String findings) {
    private static final int ID_LENGTH = 32;

    public static StoredFile of(String name, String kind, long bytes, String sha256, String findings) {
        return new StoredFile(id(name, sha256), name, kind, bytes, sha256, findings);
    }

    public static String id(String name, String sha256) {
        return Hashes.of((sha256 + name).getBytes(UTF_8)).substring(0, ID_LENGTH);
    }
}
