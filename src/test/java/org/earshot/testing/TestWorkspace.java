package org.earshot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.earshot.option.FileArgument;
import org.earshot.work.Derivation;
import org.earshot.work.Hashes;
import org.earshot.work.NamedFile;
import org.earshot.work.Records;
import org.earshot.work.Workspace;

/** A workspace in memory. Durable values pass through their encoding, as they do in the disk cache. */
public final class TestWorkspace implements Workspace {
    /** One for all tests, so that each real template is made once. */
    public static final TestWorkspace SHARED = new TestWorkspace();

    private static final int MOST_VALUES = 200;

    private final Map<String, Path> files = new ConcurrentHashMap<>();
    private final Map<Derivation<?>, Object> values = new ConcurrentHashMap<>();

    public NamedFile add(Path file) {
        try {
            String hash = Hashes.of(file);
            files.put(hash, file);
            return new NamedFile(file.getFileName().toString(), hash);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file, or the SOFA files in a folder, as a command is given them. */
    public List<FileArgument> offer(Path path) {
        boolean folder = Files.isDirectory(path);
        try (Stream<Path> found = Files.walk(path)) {
            return found.filter(file -> !folder || file.toString().endsWith(".sofa"))
                    .sorted()
                    .map(file -> new FileArgument(
                            file.toString().replace('\\', '/'),
                            null,
                            folder,
                            () -> add(file).hash()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Path file(String hash) {
        return Objects.requireNonNull(files.get(hash), hash);
    }

    @Override
    public <T> T get(Derivation<T> derivation) {
        Object known = values.get(derivation);
        if (known != null) {
            return derivation.type().cast(known);
        }
        T value = derivation.derive(this);
        if (derivation.durable()) {
            value = Records.decode(Records.encode(value), derivation.type());
        }
        if (values.size() >= MOST_VALUES) {
            values.clear();
        }
        values.put(derivation, value);
        return value;
    }
}
