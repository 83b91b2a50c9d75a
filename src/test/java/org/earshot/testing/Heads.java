package org.earshot.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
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

    /** A table of made-up cues for evenly spaced directions on the horizon, whose bands tell front from back. */
    public static String ringOfCues(int directions) {
        return IntStream.range(0, directions)
                .mapToObj(i -> Direction.of(360.0 * i / directions, 0))
                .map(d -> Stream.of(
                                d.x(),
                                d.y(),
                                d.z(),
                                -10 * d.y(),
                                10 * d.y(),
                                6 * d.x(),
                                3 * d.x(),
                                6 * d.x(),
                                3 * d.x())
                        .map(value -> Numbers.fixed(value, 6))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "x,y,z,itd,ild,left_1,left_2,right_1,right_2\n", "\n"));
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
