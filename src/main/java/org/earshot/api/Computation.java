package org.earshot.api;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.earshot.command.Outcome;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunFailedException;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.slf4j.LoggerFactory;

/** Work that is under way. Any thread may watch it, wait for it or cancel it. */
public final class Computation {
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Run<Outcome> run;
    private volatile Consumer<Progress> listener = progress -> {};

    Computation(Engine engine, Plan<Outcome> plan, List<String> warnings) {
        this.run = engine.start(plan, Controls.NORMAL, this::hear);
        CompletionStage<?> unused = run.result().whenComplete((outcome, thrown) -> {
            if (thrown == null) {
                result.complete(new Result(outcome, warnings));
            } else {
                result.completeExceptionally(new EarshotException(
                        thrown instanceof RunFailedException failed ? failed.failure() : Failure.of(thrown)));
            }
        });
    }

    /**
     * Sets who hears of progress from now on, in place of any earlier listener. It is called a few times a second on one
     * of Earshot's threads, and perhaps never for short work. A slow listener misses reports and delays nothing; what it
     * throws is logged.
     *
     * @param listener the listener
     * @return this computation
     */
    public Computation onProgress(Consumer<Progress> listener) {
        this.listener = listener;
        return this;
    }

    /**
     * Waits for the end.
     *
     * @return the result, in which single listeners may have {@linkplain Result#failures failed}
     * @throws EarshotException if the whole computation failed
     * @throws CancellationException if it was cancelled
     * @throws InterruptedException if this thread is interrupted; the work goes on until it is cancelled
     */
    public Result await() throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof EarshotException failed ? failed : new IllegalStateException(e);
        }
    }

    /**
     * Gives the result without waiting.
     *
     * @return a stage that completes as {@link #await} would return or throw
     */
    public CompletionStage<Result> result() {
        return result.minimalCompletionStage();
    }

    /** Ends the work, unless it is over. The threads are free in about a second; finished fits stay in the cache. */
    public void cancel() {
        if (result.cancel(false)) {
            run.cancel();
        }
    }

    void whenOver(Runnable action) {
        CompletionStage<?> unused = result.whenComplete((value, thrown) -> action.run());
    }

    private void hear(RunEvent event) {
        if (event instanceof RunEvent.RunProgressed now && !result.isDone()) {
            try {
                listener.accept(new Progress(now.fraction(), Optional.ofNullable(now.timeLeft())));
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(Computation.class).warn("a listener to progress failed", e);
            }
        }
    }
}
