package org.earshot.bench;

import java.time.Duration;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.IntStream;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Settings;
import org.earshot.runtime.SimulatedNodes;
import org.earshot.store.ResultStore;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * What the actors themselves cost per task, and how busy the one work queue keeps 1,024 simulated cores.
 *
 * <p>{@code mvn -q -Dbench=QueueCapacity}
 */
public final class QueueCapacity {
    private static final int ROUNDS = 10;
    private static final int TASKS_PER_ROUND = 10;
    private static final int NODES = 64;
    private static final int THREADS_EACH = 16;

    record Nothing() implements Task<String> {
        @Override
        public String run(Workspace workspace) {
            return "";
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }
    }

    /** Like a search: rounds of tasks, each round waiting for the last. */
    record Rounds(String participant, String variant) implements Algorithm<String> {
        @Override
        public Plan<String> plan() {
            return from(0);
        }

        private static Plan<String> from(int round) {
            return round == ROUNDS
                    ? Plan.done("")
                    : Plan.all(Collections.nCopies(TASKS_PER_ROUND, Plan.run(new Nothing())))
                            .then(results -> from(round + 1));
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }
    }

    private QueueCapacity() {}

    public static void main(String[] args) {
        try (Engine engine = engine(2)) {
            seconds(engine, 3000);
            print("empty tasks on 2 local workers: %.1f microseconds each", 1e6 * seconds(engine, 3000) / tasks(3000));
        }
        for (int millis : new int[] {200, 50, 0}) {
            try (Engine engine = engine(0)) {
                SimulatedNodes.join(engine, NODES, THREADS_EACH, Duration.ofMillis(millis));
                int fits = millis == 200 ? 1000 : 3000;
                double perSecond = tasks(fits) / seconds(engine, fits);
                print(
                        "%d ms tasks on %d simulated cores: %.0f a second, which keeps %.0f cores busy",
                        millis, NODES * THREADS_EACH, perSecond, perSecond * millis / 1000);
            }
        }
    }

    private static Engine engine(int threads) {
        return Engine.start(Settings.load(), threads, new TestWorkspace(), ResultStore.NONE);
    }

    private static double tasks(int fits) {
        return (double) fits * ROUNDS * TASKS_PER_ROUND;
    }

    private static double seconds(Engine engine, int fits) {
        Plan<?> plan = Plan.each(IntStream.range(0, fits).boxed().toList(), i -> Plan.child(new Rounds("P" + i, "")));
        long start = System.nanoTime();
        engine.start(plan, Controls.NORMAL).result().toCompletableFuture().join();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
