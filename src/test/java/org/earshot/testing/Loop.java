package org.earshot.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.work.Algorithm;
import org.earshot.work.Execution;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * Drives a plan on the calling thread. It answers the newest request first, so that a plan which relies on the order of
 * answers fails, and sends algorithms, tasks and results through their encoding, as a cluster does.
 */
public final class Loop<T> implements Execution.Driver<T> {
    private final Workspace workspace;
    private final Execution<T> execution = new Execution<>(this);
    private final Deque<Runnable> requests = new ArrayDeque<>();
    private final List<PlanProgress> reports = new ArrayList<>();
    private final List<Loop<?>> children = new ArrayList<>();
    private T result;

    public Loop(Workspace workspace) {
        this.workspace = workspace;
    }

    public static <T> T run(Plan<T> plan) {
        return new Loop<T>(TestWorkspace.SHARED).drive(plan);
    }

    public static Outcome run(Command command, Arguments arguments, boolean detailed) {
        return run(command.prepare(arguments.checkedAgainst(command.options()), TestWorkspace.SHARED, detailed)
                .plan());
    }

    public T drive(Plan<T> plan) {
        execution.start(plan);
        while (!requests.isEmpty()) {
            requests.removeLast().run();
        }
        return Objects.requireNonNull(result, "the plan never finished");
    }

    public T result() {
        return result;
    }

    /** What drove each child. */
    public List<Loop<?>> children() {
        return children;
    }

    public List<PlanProgress> reports() {
        return reports;
    }

    @Override
    public void run(long id, Task<?> task) {
        Task<?> sent = copy(task, task.getClass());
        answer(id, () -> copy(sent.run(workspace), task.resultType()));
    }

    @Override
    public void spawn(long id, Algorithm<?> algorithm) {
        answer(id, () -> copy(driveChild(algorithm), algorithm.resultType()));
    }

    @Override
    public void report(PlanProgress progress) {
        reports.add(progress);
    }

    @Override
    public void finish(T value) {
        result = value;
    }

    @Override
    public void fail(Failure failure) {
        throw failure.kind() == Failure.Kind.INPUT
                ? new InputException(failure.message())
                : new IllegalStateException(failure.message());
    }

    private <R> R driveChild(Algorithm<R> algorithm) {
        @SuppressWarnings("unchecked")
        Algorithm<R> sent = copy(algorithm, algorithm.getClass());
        Loop<R> child = new Loop<>(workspace);
        children.add(child);
        return child.drive(sent.plan());
    }

    /** Only bad input becomes a failure; a crash reaches the test with its stack trace. */
    private void answer(long id, Supplier<Object> work) {
        requests.add(() -> {
            Object answer;
            try {
                answer = work.get();
            } catch (InputException e) {
                execution.fail(id, Failure.of(e));
                return;
            }
            execution.succeed(id, answer);
        });
    }

    private static <V> V copy(Object value, Class<V> type) {
        return Records.decode(Records.encode(value), type);
    }
}
