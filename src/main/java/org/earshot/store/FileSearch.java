package org.earshot.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.earshot.problem.InputException;

/** Lists the files below a folder. It follows links, and passes over hidden files such as macOS's {@code ._} twins. */
public final class FileSearch extends SimpleFileVisitor<Path> {
    private static final int MOST_ENTRIES = 1_000_000;

    private final Path folder;
    private final Consumer<String> warn;
    private final List<String> found = new ArrayList<>();

    private FileSearch(Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
    }

    /** Paths relative to the folder, with forward slashes, in an order that does not depend on the disk. */
    static List<String> below(Path folder, int depth, Consumer<String> warn) {
        FileSearch search = new FileSearch(folder, warn);
        try {
            Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, search);
        } catch (IOException e) {
            throw new InputException("cannot search " + folder + ": " + FileProblems.reason(e));
        }
        return search.found.stream().sorted().toList();
    }

    public static boolean isSofa(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".sofa");
    }

    public static boolean isWav(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".wav");
    }

    static boolean isCsv(String name) {
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
    }

    public static String withSlashes(String path) {
        return path.replace(File.separatorChar, '/');
    }

    @Override
    public FileVisitResult preVisitDirectory(Path entered, BasicFileAttributes attributes) {
        return isHidden(entered) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        // A broken link is kept: "no such file" helps more than "no HRTF" when its data was never fetched.
        if ((attributes.isRegularFile() || attributes.isSymbolicLink()) && !isHidden(file)) {
            found.add(withSlashes(folder.relativize(file).toString()));
        }
        if (found.size() > MOST_ENTRIES) {
            throw new InputException(folder + " holds more than " + MOST_ENTRIES + " files; name a folder inside it");
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
            warn.accept("cannot search " + file + ": " + FileProblems.reason(e));
        }
        return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
        return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
    }
}
