package org.earshot.cues;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.sphere.Directions;

/** The warnings that an HRTF's cues would raise, from so few of its directions that an upload can wait for them. */
public final class QuickCueCheck {
    private static final int DIRECTIONS = 64;

    private QuickCueCheck() {}

    /** Those of reading the file are among them. */
    public static List<String> warnings(Hrtf hrtf) {
        int[] chosen = Directions.fibonacci(DIRECTIONS).toList().stream()
                .mapToInt(hrtf.directions()::nearest)
                .distinct()
                .toArray();
        Hrtf few = new Hrtf(
                Directions.of(
                        IntStream.of(chosen).mapToObj(hrtf.directions()::get).toList()),
                hrtf.sampleRate(),
                IntStream.of(chosen).mapToObj(hrtf::left).toArray(double[][]::new),
                IntStream.of(chosen).mapToObj(hrtf::right).toArray(double[][]::new),
                IntStream.of(chosen).mapToDouble(hrtf::delay).toArray(),
                hrtf.warnings());
        return CueExtractor.cues(few, CueSettings.DEFAULT, null).warnings();
    }
}
