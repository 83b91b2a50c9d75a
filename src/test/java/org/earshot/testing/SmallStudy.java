package org.earshot.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One real listener, laid out as the manual supposes: {@code trials.csv} beside {@code hrtfs/}. */
public record SmallStudy(Path folder, Path trials, Path hrtf) {
    public static final String PARTICIPANT = "P0043";

    public static SmallStudy in(Path folder) throws IOException {
        Path measured = SharedData.hrtf(PARTICIPANT);
        Path hrtf = Files.createDirectories(folder.resolve("hrtfs")).resolve(measured.getFileName());
        Path trials = Files.write(
                folder.resolve("trials.csv"),
                Files.readAllLines(SharedData.trials()).stream()
                        .filter(line -> line.contains("participant") || line.contains("," + PARTICIPANT + ","))
                        .toList());
        return new SmallStudy(folder, trials, Files.createSymbolicLink(hrtf, measured));
    }

    /** Runs a program in the study's folder. */
    public ProcessBuilder command(String... words) {
        return new ProcessBuilder(words).directory(folder.toFile());
    }
}
