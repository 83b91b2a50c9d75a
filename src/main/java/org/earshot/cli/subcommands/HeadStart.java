package org.earshot.cli.subcommands;

import java.util.ArrayList;
import java.util.List;
import org.earshot.store.DiskCache;
import org.earshot.work.Algorithm;
import org.earshot.work.Execution;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Does the first task of a run's first fit while the actors are still starting. Its result is dropped, but the cues and
 * the template that it made stay in the workspace.
 */
final class HeadStart {

    /** What a plan asks for before it has had any answer. */
    private record Requests<T>(List<Task<?>> tasks, List<Algorithm<?>> children) implements Execution.Driver<T> {

        static <T> Requests<T> of(Plan<T> plan) {
            Requests<T> requests = new Requests<>(new ArrayList<>(), new ArrayList<>());
            new Execution<>(requests).start(plan);
            return requests;
        }

        @Override
        public void run(long id, Task<?> task) {
            tasks.add(task);
        }

        @Override
        public void spawn(long id, Algorithm<?> algorithm) {
            children.add(algorithm);
        }

        @Override
        public void report(PlanProgress progress) {}

        @Override
        public void finish(T result) {}

        @Override
        public void fail(Failure failure) {}
    }

    private HeadStart() {}

    /** @param plan one that may be walked more than once */
    static void run(Plan<?> plan, Workspace workspace, DiskCache cache) {
        Requests.of(plan).children.stream()
                .findFirst()
                .filter(fit -> !cache.enabled() || cache.find(Records.key(fit)).isEmpty())
                .flatMap(fit -> Requests.of(fit.plan()).tasks.stream().findFirst())
                .ifPresent(task -> task.run(workspace));
    }
}
