package org.earshot.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.earshot.cues.MeasuredCues;
import org.earshot.cues.SyntheticHead;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.simulation.Simulation;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Settings;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.store.ResultStore;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.testing.Heads;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;

/** How the time of a converged fit grows with each size, on simulated listeners, on warm actors with all cores. */
public final class FitGrowth {
    private static final Parameters TRUTH = Parameters.of(7, 40, 30);
    private static final Directions PAPER = Directions.of(PaperTargets.all());
    private static final int GRID = GridChoice.DEFAULT.size();

    private final Engine engine;

    private FitGrowth(Engine engine) {
        this.engine = engine;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int threads = Runtime.getRuntime().availableProcessors();
        try (Engine engine = ActorEngine.start(Settings.load(), threads, TestWorkspace.SHARED, ResultStore.NONE)) {
            new FitGrowth(engine).run();
        }
        System.out.printf(
                Locale.ROOT,
                "330 listeners of 99 trials in a 1 GB heap: %.0f s%n",
                WholeCommands.seconds("-Xmx1g", "demo|--no-serve|--no-cache|--listeners|330|--repetitions|3"));
    }

    private void run() {
        NamedFile real = Subjects.realHrtf("P0043");
        seconds(10, real, GRID, PAPER, 3);
        double base = seconds(2, real, GRID, PAPER, 3);
        compare("listeners, 2 to 20", base, seconds(20, real, GRID, PAPER, 3));
        compare("trials, 99 to 990", base, seconds(2, real, GRID, PAPER, 30));
        compare("grid, 2,112 to 21,120", base, seconds(2, real, 10 * GRID, PAPER, 3));
        compare(
                "a target for every trial, 33 to 330",
                seconds(2, real, GRID, spread(33), 1),
                seconds(2, real, GRID, spread(330), 1));
        NamedFile coarse = Heads.file(SyntheticHead.of(1, Directions.fibonacci(1200)));
        NamedFile dense = Heads.file(SyntheticHead.of(1, Directions.fibonacci(12_000)));
        compare(
                "a target for every trial, 200 to 2,000, on 1,200 and 12,000 directions",
                seconds(2, coarse, GRID, spread(200), 1),
                seconds(2, dense, GRID, spread(2000), 1));
    }

    private static void compare(String name, double small, double large) {
        System.out.printf(Locale.ROOT, "%s: %.2f s to %.2f s, %.1f times%n", name, small, large, large / small);
    }

    /** Evenly spread above −45°, where real HRTFs are measured. */
    private static Directions spread(int count) {
        List<Direction> all =
                Directions.fibonacci((int) Math.ceil(count / 0.85)).toList();
        return Directions.of(all.subList(0, count));
    }

    /** The template is made beforehand; {@link TemplateGrowth} times that. */
    private double seconds(int listeners, NamedFile hrtf, int grid, Directions targets, int repetitions) {
        BayesianObserver observer = BayesianObserver.of(
                new TemplateRecipe(MeasuredCues.of(hrtf.hash()), Interpolation.SHMAX, GridChoice.ofSize(grid), null));
        TestWorkspace.SHARED.get(observer);
        List<Fit> fits = IntStream.range(0, listeners)
                .mapToObj(seed -> {
                    Simulation simulation =
                            Subjects.simulation(hrtf, TRUTH, 1, seed).of(targets, repetitions);
                    Subject plain = Subjects.of(hrtf, simulation.pointings(simulation.run(TestWorkspace.SHARED)));
                    return new Fit(
                            "S" + seed, "", new Subject(hrtf.name(), observer, plain.trials()), FitSettings.DEFAULT);
                })
                .toList();
        long start = System.nanoTime();
        engine.start(Plan.each(fits, Plan::child), Controls.NORMAL)
                .result()
                .toCompletableFuture()
                .join();
        return (System.nanoTime() - start) / 1e9;
    }
}
