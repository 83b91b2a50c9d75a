package org.earshot.testing;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each release wrote, as a zip file by {@link org.earshot.bench.KeepFiles}: a server's folder in {@code data/},
 * that server's answers by route in {@code answers.json}, and a saved run with its inputs in {@code study/}.
 */
public final class KeptFiles {
    public static final Path FOLDER = Path.of("src/test/resources/org/earshot/kept");

    private KeptFiles() {}

    public static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    public static void unpack(Path release, Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(release)) {
            copy(zip.getPath("/"), folder);
        }
    }

    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
