package org.earshot.runtime.supervision;

import akka.actor.typed.ActorRef;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunFailedException;
import org.earshot.runtime.node.Answer;

/** Turns calls into messages to a run's supervisor, and its answer into a result. */
final class RunHandle<T> implements Run<T> {
    private final long run;
    private final ActorRef<RunsSupervisor.Message> runs;
    private final Consumer<RunEvent> events;
    private final Executor callers;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final AtomicBoolean ended = new AtomicBoolean();

    /** @param callers where to run what callers have chained to the result, which may block */
    RunHandle(long run, ActorRef<RunsSupervisor.Message> runs, Consumer<RunEvent> events, Executor callers) {
        this.run = run;
        this.runs = runs;
        this.events = events;
        this.callers = callers;
    }

    /** Only the first answer counts. The result comes before the last event, whose listener may ask for it. */
    @SuppressWarnings("unchecked") // The answer is that of a Plan<T>.
    void end(Answer answer) {
        if (ended.getAndSet(true)) {
            return;
        }
        callers.execute(() -> {
            if (answer instanceof Answer.Success success) {
                result.complete((T) success.result());
                events.accept(new RunEvent.Ended(null));
            } else if (answer instanceof Answer.Failed failed) {
                result.completeExceptionally(new RunFailedException(failed.failure()));
                events.accept(new RunEvent.Ended(failed.failure()));
            }
        });
    }

    @Override
    public CompletionStage<T> result() {
        return result;
    }

    @Override
    public void pause() {
        steer(controls -> controls.withPaused(true));
    }

    @Override
    public void resume() {
        steer(controls -> controls.withPaused(false));
    }

    @Override
    public void cancel() {
        runs.tell(new RunsSupervisor.ToRun(run, new RunSupervisor.Cancel()));
    }

    @Override
    public void pause(String participant) {
        steer(controls -> controls.withPaused(participant, true));
    }

    @Override
    public void resume(String participant) {
        steer(controls -> controls.withPaused(participant, false));
    }

    @Override
    public void cancel(String participant) {
        steer(controls -> controls.withCancelled(participant));
    }

    @Override
    public void prioritise(Priority priority) {
        steer(controls -> controls.withPriority(priority));
    }

    private void steer(UnaryOperator<Controls> change) {
        runs.tell(new RunsSupervisor.ToRun(run, new RunSupervisor.Steer(change)));
    }
}
