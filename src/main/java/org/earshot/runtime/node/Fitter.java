package org.earshot.runtime.node;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.earshot.work.Algorithm;
import org.earshot.work.Execution;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Walks one plan, and tells its parent after each answer what the plan needs next. */
public final class Fitter implements Execution.Driver<Object> {
    /** The answer to a task or a child. */
    public record Answered(long id, Answer answer) {}

    /**
     * @param tasks by the id to answer, in the plan's order
     * @param end once the plan has ended
     */
    public record Step(
            Map<Long, Task<?>> tasks,
            List<Named> children,
            @Nullable PlanProgress progress,
            @Nullable Answer end) {}

    public record Named(long id, String key, Algorithm<?> algorithm) {}

    /** Hashing a large study's fits takes seconds, and the first need not wait for the last. */
    private static final int CHILDREN_AT_A_TIME = 128;

    private static final Answer DIED = Answer.crash("internal error, please report it: a fitter died");

    /** What to take a fitter's stop for. After a step that ended its plan, it means nothing. */
    public static final Step STOPPED = new Step(Map.of(), List.of(), null, DIED);

    private static final Logger LOG = LoggerFactory.getLogger(Fitter.class);

    private final Execution<Object> execution = new Execution<>(this);
    private final Consumer<Step> parent;
    private final boolean namesChildren;
    private Map<Long, Task<?>> tasks = new LinkedHashMap<>();
    private List<Named> children = new ArrayList<>();
    private @Nullable PlanProgress progress;
    private @Nullable Answer end;
    private boolean repeatable = true;

    /** For a run's own plan, whose children get fitters of their own. */
    public static Behavior<Answered> ofRun(Plan<?> plan, Consumer<Step> parent) {
        return create(() -> plan, true, parent);
    }

    /** For an algorithm, which walks any children as part of its own plan. */
    static Behavior<Answered> of(Algorithm<?> algorithm, Consumer<Step> parent) {
        return create(algorithm::plan, false, parent);
    }

    private static Behavior<Answered> create(Supplier<Plan<?>> plan, boolean namesChildren, Consumer<Step> parent) {
        return Behaviors.setup(context -> {
            Fitter fitter = new Fitter(namesChildren, parent);
            return fitter.step(() -> fitter.execution.start(plan.get().map(result -> result)))
                    ? Behaviors.stopped()
                    : Behaviors.receiveMessage(answered ->
                            fitter.step(() -> fitter.accept(answered)) ? Behaviors.stopped() : Behaviors.same());
        });
    }

    private Fitter(boolean namesChildren, Consumer<Step> parent) {
        this.namesChildren = namesChildren;
        this.parent = parent;
    }

    /** Says whether the plan has ended. */
    private boolean step(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            // Left to Akka, an error such as a stack overflow would end the process and every other run with it.
            LOG.debug("a fitter crashed", e);
            fail(Failure.of(e));
        }
        if (!tasks.isEmpty() || !children.isEmpty() || progress != null || end != null) {
            tellParent();
        }
        return end != null;
    }

    private void tellParent() {
        parent.accept(new Step(tasks, children, progress, end));
        tasks = new LinkedHashMap<>();
        children = new ArrayList<>();
        progress = null;
    }

    private void accept(Answered answered) {
        repeatable &= answered.answer.repeatable();
        if (answered.answer instanceof Answer.Success success) {
            execution.succeed(answered.id, success.result());
        } else if (answered.answer instanceof Answer.Failed failed) {
            execution.fail(answered.id, failed.failure());
        }
    }

    @Override
    public void run(long id, Task<?> task) {
        tasks.put(id, task);
    }

    @Override
    public void spawn(long id, Algorithm<?> algorithm) {
        if (!namesChildren) {
            execution.walkInPlace(id, algorithm);
            return;
        }
        children.add(new Named(id, Records.key(algorithm), algorithm));
        if (children.size() == CHILDREN_AT_A_TIME) {
            tellParent();
        }
    }

    @Override
    public void report(PlanProgress latest) {
        progress = latest;
    }

    @Override
    public void finish(Object result) {
        end = Objects.requireNonNullElse(end, new Answer.Success(result, repeatable, null));
    }

    @Override
    public void fail(Failure failure) {
        end = Objects.requireNonNullElse(end, new Answer.Failed(failure));
    }
}
