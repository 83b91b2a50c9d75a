package org.earshot.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.problem.Numbers;
import org.earshot.sphere.TargetAndResponse;

/** How the time to read trials and take their metrics grows with ten times as many, up to the count given. */
public final class TableGrowth {
    private TableGrowth() {}

    public static void main(String[] arguments) throws IOException {
        int trials = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
        measure(trials / 10);
        double[] few = measure(trials / 10);
        double[] many = measure(trials);
        System.out.println("work,seconds,ratio_10x_trials");
        System.out.println("read," + Numbers.fixed(many[0], 2) + "," + Numbers.fixed(many[0] / few[0], 1));
        System.out.println("metrics," + Numbers.fixed(many[1], 2) + "," + Numbers.fixed(many[1] / few[1], 1));
    }

    private static double[] measure(int trials) throws IOException {
        Path file = Files.createTempFile("trials", ".csv");
        try {
            write(file, trials);
            long start = System.nanoTime();
            List<TargetAndResponse> read = TrialTable.read(file, TrialFormat.USUAL).trials().stream()
                    .map(Trial::pointing)
                    .toList();
            long between = System.nanoTime();
            Metrics.of(read, Cutoffs.DEFAULT);
            return new double[] {(between - start) / 1e9, (System.nanoTime() - between) / 1e9};
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int trials) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("participant,trial,azi_target,ele_target,azi_response,ele_response\n");
            for (int i = 0; i < trials; i++) {
                int azimuth = 30 * random.nextInt(12);
                int elevation = 30 * random.nextInt(4) - 30;
                out.write("P" + i / 1000 + "," + i + "," + azimuth + "," + elevation + ","
                        + Numbers.fixed(azimuth + random.nextDouble(-20, 20), 4) + ","
                        + Numbers.fixed(elevation + random.nextDouble(-20, 20), 4) + "\n");
            }
        }
    }
}
