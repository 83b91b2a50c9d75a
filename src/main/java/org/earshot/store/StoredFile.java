package org.earshot.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.earshot.problem.DamageException;
import org.earshot.work.Hashes;

/**
 * An upload. Its name decides which participant it serves, so one content under two names has two ids.
 *
 * @param findings what checking it found, as JSON
 * @param intact whether these fields are as they were stored; if not, none of them can be trusted
 */
public record StoredFile(
        String id, String name, String kind, long bytes, String sha256, String findings, boolean intact) {
    private static final int ID_LENGTH = 32;

    public static StoredFile of(String name, String kind, long bytes, String sha256, String findings) {
        return new StoredFile(id(name, sha256), name, kind, bytes, sha256, findings, true);
    }

    public static String id(String name, String sha256) {
        return Hashes.of((sha256 + name).getBytes(UTF_8)).substring(0, ID_LENGTH);
    }

    public DamageException damage() {
        return new DamageException(
                "the server's copy of " + name + " is damaged; upload the file again, which repairs it");
    }
}
