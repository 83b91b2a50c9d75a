package org.earshot.store.disk;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** A file that only takes up room. Deleting has to write before it frees anything, and on a full disk it writes there. */
public final class SpareRoom {
    public static final String FILE = "spare-room";

    /** Enough to fold a full write-ahead log into the database, and for one step of erasing. */
    public static final int BYTES = 8 << 20;

    private static final int BLOCK_BYTES = 1 << 16;

    private final File file;

    public SpareRoom(Path folder) {
        this.file = folder.resolve(FILE).toFile();
    }

    /** Answers whether there was any. */
    public boolean release() {
        return file.delete();
    }

    /** Takes back as much as the disk allows. */
    public void claim() {
        // Zeros would take no room on a disk that compresses.
        SplittableRandom noise = new SplittableRandom();
        byte[] block = new byte[BLOCK_BYTES];
        try (OutputStream out = new FileOutputStream(file, true)) {
            for (long missing = BYTES - file.length(); missing > 0; missing -= block.length) {
                noise.nextBytes(block);
                out.write(block, 0, (int) Math.min(missing, block.length));
            }
        } catch (IOException full) {
            // The next deletion or start claims the rest.
        }
    }
}
