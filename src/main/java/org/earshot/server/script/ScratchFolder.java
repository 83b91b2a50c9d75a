package org.earshot.server.script;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.earshot.problem.InputException;
import org.earshot.store.FileProblems;

/**
 * Where a script's tables and arrays lie while a run reads them. Only its owner can open it. A locked file marks it as
 * in use, so that the next engine can remove the folder of one that was killed.
 */
final class ScratchFolder implements AutoCloseable {
    private static final String PREFIX = "earshot-engine-";
    private static final String LOCK = "lock";

    private final Path folder;
    private final FileChannel lock;

    ScratchFolder(Path parent) {
        try {
            folder = Files.createTempDirectory(parent, PREFIX);
            // It gets its name only once it is locked, or an engine that starts now would take it for abandoned.
            Path unnamed = newFile();
            lock = FileChannel.open(unnamed, CREATE_NEW, WRITE);
            lock.lock();
            Files.move(unnamed, folder.resolve(LOCK));
            try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
                for (Path other : folders) {
                    if (!other.equals(folder) && isAbandoned(other)) {
                        remove(other);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot make a temporary folder in " + parent + ": " + FileProblems.reason(e));
        }
    }

    Path newFile() {
        return file(UUID.randomUUID().toString());
    }

    /** @throws InputException unless {@link #newFile} could have given the name */
    Path file(String name) {
        if (!name.matches("[0-9a-f-]{36}")) {
            throw new InputException("'" + name + "' is not the id of an upload");
        }
        return folder.resolve(name);
    }

    /** Windows cannot delete a file that is still mapped; such a one goes with the folder. */
    static void discard(Path file) {
        file.toFile().delete();
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // The folder goes all the same.
        }
        remove(folder);
    }

    private boolean isAbandoned(Path other) {
        try {
            if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(other).equals(Files.getOwner(folder))) {
                return false;
            }
            try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), WRITE)) {
                return theirs.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** The lock goes last, so that a folder which could not be emptied is tried again. */
    private static void remove(Path folder) {
        boolean emptied = true;
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            emptied &= file.getName().equals(LOCK) || file.delete();
        }
        if (emptied) {
            discard(folder.resolve(LOCK));
            discard(folder);
        }
    }
}
