package org.earshot.benchmark;

import com.typesafe.config.Config;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.earshot.inference.Fit;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.sampling.BareLoops;
import org.earshot.sampling.Kernels;
import org.earshot.store.ResultStore;
import org.earshot.table.Table;
import org.earshot.template.Interpolation;
import org.earshot.work.Plan;

/** Times the stages in one process, so that their ratios hold whatever the machine. Each time is the best of many. */
public final class Benchmark {
    private static final long BATCH_NANOS = 2_000_000;
    private static final int FITS = 4;
    /** In times of one stage. */
    private static final int WARM_UP = 6;

    /**
     * @param perSecond operations per second, where they are counted
     * @param ratio its speed over that of {@code versus}
     */
    private record Timing(String stage, double milliseconds, double perSecond, String versus, double ratio) {
        Timing against(Timing other) {
            double faster = Double.isNaN(perSecond) ? other.milliseconds / milliseconds : perSecond / other.perSecond;
            return new Timing(stage, milliseconds, perSecond, other.stage, faster);
        }
    }

    private final Stages stages;
    private final long nanosEach;
    private final Consumer<String> starting;
    private final List<Timing> timings = new ArrayList<>();

    /** @param starting is told the name of each stage */
    public Benchmark(Stages stages, double secondsEach, Consumer<String> starting) {
        this.stages = stages;
        this.nanosEach = (long) (secondsEach * 1e9);
        this.starting = starting;
    }

    public Table run(Config settings, int threads) {
        timings.add(time("read", stages::read));
        timings.add(time("read and cues", stages::cues));
        for (Interpolation interpolation : Interpolation.ALL) {
            timings.add(time("template " + interpolation.word(), () -> stages.template(interpolation)));
        }
        kernel();
        Timing direct = time("direct transcription", stages::directLikelihood);
        timings.add(direct);
        timings.add(time("likelihood", stages::likelihood).against(direct));
        // A fit runs through much code, and until that is compiled one thread would look slower than it is.
        long warm = System.nanoTime() + WARM_UP * nanosEach;
        while (System.nanoTime() < warm) {
            fits(settings, threads);
        }
        Timing alone = fits(settings, 1);
        timings.add(alone);
        if (threads > 1) {
            timings.add(fits(settings, threads).against(alone));
        }
        timings.add(fits("full fit", stages::fullFit, 1, settings, 1).against(alone));
        timings.add(fits("mixture fit", stages::mixtureFit, 1, settings, 1).against(alone));
        return Table.of("benchmark", timings)
                .text("stage", Timing::stage)
                .significant("milliseconds", "ms", 3, Timing::milliseconds)
                .significant("billions_per_second", "", 3, timing -> timing.perSecond / 1e9)
                .significant("speed_ratio", "", 3, Timing::ratio)
                .text("versus", Timing::versus)
                .build();
    }

    private void kernel() {
        Timing projection = count("projection", stages::projection);
        Timing argmax = count("argmax", stages::argmax);
        if (!Kernels.isVector()) {
            timings.addAll(List.of(projection, argmax));
            return;
        }
        BareLoops bare = new BareLoops();
        Timing multiplyAdd = count("bare multiply-add", bare::multiplyAdd);
        Timing loadAddMax = count("bare load-add-max", bare::loadAddMax);
        timings.addAll(List.of(multiplyAdd, projection.against(multiplyAdd), loadAddMax, argmax.against(loadAddMax)));
    }

    /** The time per fit, with a few under way for each thread. */
    private Timing fits(Config settings, int threads) {
        return fits("fit", stages::fit, FITS * threads, settings, threads);
    }

    private Timing fits(String name, LongFunction<Fit> fit, int count, Config settings, int threads) {
        List<Long> seeds =
                LongStream.rangeClosed(1, count).map(i -> 1 + i % FITS).boxed().toList();
        try (Engine engine = ActorEngine.start(settings, threads, stages.workspace(), ResultStore.NONE)) {
            Timing all = time(
                    name + " on " + threads + (threads == 1 ? " thread" : " threads"),
                    () -> engine.start(Plan.each(seeds, seed -> fit.apply(seed).plan()), Controls.NORMAL)
                            .result()
                            .toCompletableFuture()
                            .join());
            return new Timing(all.stage, all.milliseconds / seeds.size(), Double.NaN, "", Double.NaN);
        }
    }

    private Timing time(String stage, Supplier<?> work) {
        // Using the result keeps the compiler from dropping the work.
        Timing timing = count(stage, () -> System.identityHashCode(work.get()));
        return new Timing(stage, timing.milliseconds, Double.NaN, "", Double.NaN);
    }

    /** @param work returns the number of operations that it did */
    private Timing count(String stage, LongSupplier work) {
        starting.accept(stage);
        double best = Double.POSITIVE_INFINITY;
        long operations = 0;
        long end = System.nanoTime() + nanosEach;
        for (int batch = 0; batch < 2 || System.nanoTime() < end; batch++) {
            long start = System.nanoTime();
            long elapsed;
            int calls = 0;
            do {
                operations = work.getAsLong();
                calls++;
                elapsed = System.nanoTime() - start;
            } while (elapsed < BATCH_NANOS);
            best = Math.min(best, (double) elapsed / calls);
        }
        return new Timing(stage, best / 1e6, operations / best * 1e9, "", Double.NaN);
    }
}
