package org.earshot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.work.NamedFile;

/** Made-up HRTFs as SOFA files, for tests that run without the data folder. The files go when the JVM ends. */
public final class Heads {
    private static final Map<Integer, Path> SYNTHETIC = new ConcurrentHashMap<>();

    private Heads() {}

    /** The synthetic head of this seed, as S1.sofa and so on, written once. */
    public static Path path(int seed) {
        return SYNTHETIC.computeIfAbsent(seed, unused -> write("S" + seed + ".sofa", SyntheticHead.of(seed)));
    }

    /** The same, known to the shared workspace. */
    public static NamedFile file(int seed) {
        return TestWorkspace.SHARED.add(path(seed));
    }

    /** Any HRTF, known to the shared workspace. */
    public static NamedFile file(Hrtf hrtf) {
        return TestWorkspace.SHARED.add(write("made.sofa", hrtf));
    }

    public static Path write(String name, Hrtf hrtf) {
        try {
            Path folder = Files.createTempDirectory("earshot-head");
            Path file = folder.resolve(name);
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            SofaWriter.write(file, hrtf);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
