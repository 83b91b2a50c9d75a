package org.earshot.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.earshot.store.DataFolder;
import org.earshot.store.disk.SpareRoom;

/** Looks at a data folder, and damages it, behind its server's back. */
public final class StoredBytes {
    private StoredBytes() {}

    public static List<String> traces(Path folder, String... texts) {
        return traces(folder, List.of(texts));
    }

    /** Each of these texts that is still in a file or its name, with the file. */
    public static List<String> traces(Path folder, Collection<String> texts) {
        List<String> found = new ArrayList<>();
        for (File file : Objects.requireNonNull(folder.toFile().listFiles())) {
            if (file.isDirectory()) {
                found.addAll(traces(file.toPath(), texts));
            } else if (!file.getName().equals(SpareRoom.FILE)) {
                String content = file.getName() + read(file.toPath());
                texts.stream().filter(content::contains).forEach(text -> found.add(text + " in " + file.getName()));
            }
        }
        return found;
    }

    /** Changes one bit, and leaves the length and the time of change as they were, as a failing disk would. */
    public static void flipBit(Path file, long position) throws IOException {
        var modified = Files.getLastModifiedTime(file);
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.seek(position);
            int old = open.read();
            open.seek(position);
            open.write(old ^ 1);
        }
        Files.setLastModifiedTime(file, modified);
    }

    /** Changes the database without its checksums, and answers how many rows. */
    public static int alter(Path folder, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(DataFolder.DATABASE));
                Statement statement = connection.createStatement()) {
            return statement.executeUpdate(sql);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (NoSuchFileException renamedMeanwhile) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
