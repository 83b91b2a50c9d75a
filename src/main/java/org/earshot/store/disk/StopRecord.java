package org.earshot.store.disk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * How the server would have ended if it ended now, as one letter in a file. It is written ahead, since a process that
 * dies gets no last word, and in place, so that it needs neither memory nor room on the disk.
 */
public final class StopRecord {
    public enum Stop {
        ORDERLY('o'),
        /** A kill, a power cut, or anything else that gave no sign. */
        ABRUPT('a'),
        OUT_OF_MEMORY('m');

        private final char letter;

        Stop(char letter) {
            this.letter = letter;
        }
    }

    private final Path file;
    private final Stop last;
    private Stop expected = Stop.ORDERLY;
    private boolean settled;

    /** Reads how the last server ended, and notes that another is running. */
    public StopRecord(Path folder) {
        this.file = folder.resolve("last-stop");
        this.last = read(file);
        write(Stop.ABRUPT);
    }

    public Stop last() {
        return last;
    }

    public synchronized void setShortOfMemory(boolean shortOfMemory) {
        write(shortOfMemory ? Stop.OUT_OF_MEMORY : Stop.ABRUPT);
    }

    /** A server that is told to stop while it is short of memory has probably stopped answering, so that stands. */
    public synchronized void settle(Stop how) {
        write(expected == Stop.OUT_OF_MEMORY ? expected : how);
        settled = true;
    }

    private void write(Stop next) {
        if (settled || next == expected) {
            return;
        }
        expected = next;
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(next.letter);
        } catch (IOException e) {
            // At worst, a run gets one try more.
        }
    }

    private static Stop read(Path file) {
        try {
            String letter = Files.readString(file);
            return Arrays.stream(Stop.values())
                    .filter(stop -> letter.equals(String.valueOf(stop.letter)))
                    .findFirst()
                    .orElse(Stop.ORDERLY);
        } catch (IOException firstStart) {
            return Stop.ORDERLY;
        }
    }
}
