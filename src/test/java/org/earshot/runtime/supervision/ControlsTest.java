package org.earshot.runtime.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.runtime.Toys.allOrWhyNot;
import static org.earshot.runtime.Toys.fit;
import static org.earshot.runtime.Toys.task;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunFailedException;
import org.earshot.runtime.RunState;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.junit.jupiter.api.Test;

class ControlsTest extends EngineFixture {
    private final AtomicBoolean mayEnd = new AtomicBoolean();
    private final AtomicInteger tasks = new AtomicInteger();

    private Plan<String> untilAllowedToEnd() {
        return task(() -> "step " + tasks.incrementAndGet())
                .then(step -> mayEnd.get() ? Plan.done("ended") : untilAllowedToEnd());
    }

    /** Another run goes through the same queue, so once it has ended the queue has heard of every earlier control. */
    private void assertThatNoMoreTasksRun() throws Exception {
        resultOf(task(() -> "through"));
        while (engine.load().toCompletableFuture().get().nodes().get(0).tasksRunning() > 0) {
            Thread.sleep(10);
        }
        int before = tasks.get();
        resultOf(Plan.each(IntStream.range(0, 100).boxed().toList(), i -> task(() -> "other")));
        assertThat(tasks).hasValue(before);
    }

    @Test
    void pausesAndResumesARun() throws Exception {
        Run<String> run = engine.start(fit("P1", this::untilAllowedToEnd), Controls.NORMAL, watcher);
        watcher.await("P1", RunState.RUNNING);
        run.pause();
        run.pause();
        watcher.await("P1", RunState.PAUSED);
        assertThatNoMoreTasksRun();

        mayEnd.set(true);
        run.resume();
        assertThat(resultOf(run)).isEqualTo("ended");
    }

    @Test
    void pausedParticipantsMakeRoomForOthers() throws Exception {
        int places = WorkLimits.of(SETTINGS).fitCredit(2);
        List<Plan<String>> fits = IntStream.rangeClosed(0, places)
                .mapToObj(i ->
                        i < places ? fit("slow " + i, this::untilAllowedToEnd) : fit("quick", () -> task(() -> "a")))
                .toList();
        Run<List<String>> run = engine.start(Plan.all(fits), Controls.NORMAL, watcher);
        watcher.await("slow 0", RunState.RUNNING);
        IntStream.range(0, places).forEach(i -> run.pause("slow " + i));
        watcher.await("quick", RunState.DONE);
        assertThatNoMoreTasksRun();

        mayEnd.set(true);
        IntStream.range(0, places).forEach(i -> run.resume("slow " + i));
        assertThat(resultOf(run)).containsOnly("ended", "a");
    }

    @Test
    void cancelsAParticipantsPresentAndFutureFits() throws Exception {
        Plan<List<String>> plan = allOrWhyNot(
                        List.of(fit("P1", this::untilAllowedToEnd), fit("P2", () -> task(() -> "a"))))
                .then(first -> allOrWhyNot(List.of(fit("P1", () -> task(() -> "later")), Plan.done(first.toString()))));
        Run<List<String>> run = engine.start(plan, Controls.NORMAL, watcher);
        watcher.await("P1", RunState.RUNNING);
        run.cancel("P1");

        assertThat(resultOf(run)).containsExactly("CANCELLED", "[CANCELLED, a]");
        watcher.await("P1", RunState.CANCELLED);
        assertThatNoMoreTasksRun();
    }

    @Test
    void cancelsARun() throws Exception {
        Run<String> run = engine.start(fit("P1", this::untilAllowedToEnd), Controls.NORMAL, watcher);
        watcher.await("P1", RunState.RUNNING);
        run.cancel();
        run.cancel();

        watcher.await("P1", RunState.CANCELLED);
        assertThat(watcher.awaitEnd().failure().kind()).isEqualTo(Failure.Kind.CANCELLED);
        assertThatThrownBy(() -> resultOf(run)).hasCauseInstanceOf(RunFailedException.class);
        assertThatNoMoreTasksRun();
    }

    @Test
    void startsAsItWasLeftAndKeepsWhatACancelledParticipantHadFinished() throws Exception {
        Plan<String> finished = fit("P1", () -> task(() -> "kept"));
        resultOf(finished);
        mayEnd.set(true);
        Run<List<String>> run = engine.start(
                allOrWhyNot(List.of(finished, fit("P1", this::untilAllowedToEnd), fit("P2", this::untilAllowedToEnd))),
                new Controls(Priority.LOW, true, Set.of("P2"), Set.of("P1")),
                watcher);
        watcher.await("P1", RunState.CANCELLED);
        run.resume();
        assertThatNoMoreTasksRun();
        assertThat(tasks).hasValue(0);

        run.resume("P2");
        assertThat(resultOf(run)).containsExactly("kept", "CANCELLED", "ended");
    }
}
