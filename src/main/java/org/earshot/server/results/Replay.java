package org.earshot.server.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.earshot.problem.InputException;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.Run;
import org.earshot.server.http.Refusal;
import org.earshot.server.services.Services;
import org.earshot.work.Algorithm;
import org.earshot.work.Execution;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.jspecify.annotations.Nullable;

/**
 * Walks a plan on the calling thread without fitting anything: a child that has no stored result counts as cancelled.
 * Tasks go to the workers or, if there are none, run here.
 */
final class Replay<T> implements Execution.Driver<T> {
    private static final Failure UNFINISHED = new Failure(Failure.Kind.CANCELLED, "not finished");

    private final Services services;
    private final Function<Algorithm<?>, Optional<?>> storedResults;
    private final Execution<T> execution = new Execution<>(this);
    private final Map<Long, Task<?>> wanted = new LinkedHashMap<>();
    private @Nullable T result;

    private Replay(Services services, Function<Algorithm<?>, Optional<?>> storedResults) {
        this.services = services;
        this.storedResults = storedResults;
    }

    static <T> T walk(Plan<T> plan, Services services, Function<Algorithm<?>, Optional<?>> storedResults) {
        Replay<T> replay = new Replay<>(services, storedResults);
        replay.execution.start(plan);
        while (replay.result == null) {
            replay.answerTasks();
        }
        return replay.result;
    }

    private void answerTasks() {
        List<Long> ids = List.copyOf(wanted.keySet());
        List<Task<?>> tasks = List.copyOf(wanted.values());
        wanted.clear();
        List<Object> results = onWorkers(tasks).orElseGet(() -> here(tasks));
        for (int i = 0; i < ids.size(); i++) {
            if (results.get(i) instanceof Failure failure) {
                execution.fail(ids.get(i), failure);
            } else {
                execution.succeed(ids.get(i), results.get(i));
            }
        }
    }

    /** Each task's result or failure; nothing if there are no workers, or the last one goes meanwhile. */
    private Optional<List<Object>> onWorkers(List<Task<?>> tasks) {
        Plan<List<Object>> all = Plan.each(
                tasks, task -> Plan.run(task).<Object>map(made -> made).recover(failure -> failure));
        Run<List<Object>> run = services.engine().start(all, Controls.of(Priority.HIGH));
        try {
            Optional<List<Object>> results = Optional.empty();
            while (results.isEmpty() && hasWorkers()) {
                results = run.result()
                        .thenApply(Optional::of)
                        .toCompletableFuture()
                        .completeOnTimeout(Optional.empty(), 1, TimeUnit.SECONDS)
                        .join();
            }
            return results;
        } finally {
            run.cancel();
        }
    }

    private boolean hasWorkers() {
        return services.engine().load().toCompletableFuture().join().hasWorkers();
    }

    private List<Object> here(List<Task<?>> tasks) {
        List<Object> results = new ArrayList<>();
        for (Task<?> task : tasks) {
            try {
                results.add(task.run(services.workspace()));
            } catch (InputException e) {
                results.add(Failure.of(e));
            }
        }
        return results;
    }

    @Override
    public void run(long id, Task<?> task) {
        wanted.put(id, task);
    }

    @Override
    public void spawn(long id, Algorithm<?> algorithm) {
        storedResults
                .apply(algorithm)
                .ifPresentOrElse(found -> execution.succeed(id, found), () -> execution.fail(id, UNFINISHED));
    }

    @Override
    public void report(PlanProgress progress) {}

    @Override
    public void finish(T value) {
        result = value;
    }

    @Override
    public void fail(Failure failure) {
        throw new Refusal(500, "the details could not be made: " + failure.message());
    }
}
