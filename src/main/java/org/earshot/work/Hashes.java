package org.earshot.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Content hashes: SHA-256 in lower-case hexadecimal. */
public final class Hashes {
    static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    private Hashes() {}

    public static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    /** False too for a file that is missing or cannot be read. */
    public static boolean matches(Path file, String hash) {
        try {
            return of(file).equals(hash);
        } catch (IOException e) {
            return false;
        }
    }

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(newDigest().digest(content));
    }

    public static String of(Path file) throws IOException {
        MessageDigest digest = newDigest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
