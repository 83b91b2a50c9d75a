package org.earshot.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.earshot.problem.InputException;

/** What is wrong with a path, in words. Java's own messages for the commonest faults hold only the path. */
public final class FileProblems {
    private FileProblems() {}

    /** A path as the user typed it. No shell expands the tilde in {@code --out=~/x} or in a quoted pattern. */
    public static Path path(String typed) {
        try {
            return Path.of(typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed);
        } catch (InvalidPathException e) {
            throw new InputException("'" + typed + "' cannot be a path here: " + e.getReason());
        }
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : String.valueOf(e.getMessage());
    }
}
