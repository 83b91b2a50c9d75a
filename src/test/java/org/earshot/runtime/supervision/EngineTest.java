package org.earshot.runtime.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.earshot.runtime.Toys.allOrWhyNot;
import static org.earshot.runtime.Toys.fit;
import static org.earshot.runtime.Toys.task;

import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.earshot.problem.InputException;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Load;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent.FitterProgressed;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.runtime.RunFailedException;
import org.earshot.runtime.RunState;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.junit.jupiter.api.Test;

class EngineTest extends EngineFixture {
    private final AtomicInteger calls = new AtomicInteger();

    @Test
    void tellsOfEachStepAndEndsWithTheResult() throws Exception {
        Plan<String> plan = fit("P1", () -> task(() -> "a").reporting(unused -> PlanProgress.of("half", 0.5)));
        Run<String> run = engine.start(plan, Controls.NORMAL, watcher);

        assertThat(watcher.await("P1", RunState.DONE).result()).isEqualTo("a");
        assertThat(stored).hasSize(1);
        assertThat(watcher.awaitEnd().failure()).isNull();
        assertThat(run.result().toCompletableFuture()).isCompletedWithValue("a");
        assertThat(watcher.states("P1")).containsExactly(RunState.QUEUED, RunState.RUNNING, RunState.DONE);
        assertThat(watcher.seen(FitterProgressed.class)).singleElement().matches(event -> event.samples() == 10);
        assertThat(watcher.seen(RunProgressed.class))
                .last()
                .matches(event -> event.fraction() == 1 && event.fittersEnded() == 1 && event.samples() == 10);
    }

    @Test
    void keepsEveryWorkerBusy() throws Exception {
        CyclicBarrier both = new CyclicBarrier(2);
        Plan<String> meet = task(() -> {
            try {
                both.await(30, TimeUnit.SECONDS);
                return Thread.currentThread().getName();
            } catch (Exception e) {
                throw new InputException("met nobody");
            }
        });
        assertThat(resultOf(Plan.all(List.of(fit("P1", () -> meet), fit("P2", () -> meet)))))
                .doesNotHaveDuplicates()
                .allMatch(thread -> thread.contains("compute-dispatcher"));
    }

    @Test
    void makesAFitOnceWithinARunAndAcrossRuns() throws Exception {
        Plan<String> shared = fit("P1", () -> task(() -> "made " + calls.incrementAndGet()));
        Plan<List<String>> plan = Plan.all(List.of(shared, shared, shared.then(x -> shared)));

        assertThat(resultOf(plan)).containsOnly("made 1");
        assertThat(resultOf(shared)).isEqualTo("made 1");
    }

    @Test
    void fitsThatFinishDuringOneWriteShareTheNext() throws Exception {
        diskBusy.drainPermits();
        Run<List<String>> run = engine.start(
                Plan.each(IntStream.range(0, 20).boxed().toList(), i -> fit("P" + i, () -> task(() -> "a"))),
                Controls.NORMAL,
                watcher);
        watcher.await(RunProgressed.class, progress -> progress.samples() == 200);
        diskBusy.release(20);

        assertThat(resultOf(run)).hasSize(20);
        assertThat(stored).hasSize(20);
        assertThat(diskBusy.availablePermits()).as("twenty, less the writes").isGreaterThanOrEqualTo(14);
    }

    @Test
    void noMoreFitsBeginWhileTheStoreIsFarBehind() throws Exception {
        diskBusy.drainPermits();
        int fits = 2 * RunSupervisor.MOST_UNSAVED;
        Run<List<String>> run = engine.start(
                allOrWhyNot(IntStream.range(0, fits)
                        .mapToObj(i -> fit("P" + i, () -> task(() -> "made " + calls.incrementAndGet())))
                        .toList()),
                Controls.NORMAL.withPaused(true).withCancelled("P" + (fits - 1)),
                watcher);
        // The last has been looked up, so no look-up waits behind a write.
        watcher.await("P" + (fits - 1), RunState.CANCELLED);
        run.resume();
        watcher.await(RunProgressed.class, progress -> calls.get() > RunSupervisor.MOST_UNSAVED);
        resultOf(Plan.each(IntStream.range(0, fits).boxed().toList(), i -> task(() -> "another run")));

        assertThat(calls).hasValueLessThan(fits - 1);
        diskBusy.release(fits);
        assertThat(resultOf(run)).hasSize(fits);
    }

    @Test
    void recomputesADamagedResult() throws Exception {
        Plan<String> plan = fit("P1", () -> task(() -> "made " + calls.incrementAndGet()));
        resultOf(plan);
        stored.replaceAll((key, bytes) -> new byte[] {(byte) 0xff});
        assertThat(resultOf(plan)).isEqualTo("made 2");
    }

    @Test
    void startsFewOfManyFittersAtOnceAndEachWalksItsOwnChildren() throws Exception {
        AtomicInteger most = new AtomicInteger();
        List<Plan<String>> families = IntStream.range(0, 500)
                .mapToObj(i -> fit("P" + i, () -> {
                    most.accumulateAndGet(calls.incrementAndGet(), Math::max);
                    Plan<String> grandchild = fit("P" + i, () -> task(() -> "x"));
                    return Plan.all(List.of(fit("P" + i, () -> grandchild), fit("P" + i, () -> task(() -> "y"))))
                            .map(parts -> {
                                calls.decrementAndGet();
                                return String.join("", parts);
                            });
                }))
                .toList();

        assertThat(resultOf(Plan.all(families))).hasSize(500).containsOnly("xy");
        assertThat(most.get()).isBetween(2, WorkLimits.of(SETTINGS).fitCredit(2));
    }

    @Test
    void restartsACrashedFitter() throws Exception {
        assertThat(resultOf(fit(
                        "P1",
                        () -> task(() -> "a").map(result -> {
                            if (calls.incrementAndGet() < 3) {
                                throw new StackOverflowError();
                            }
                            return result;
                        }))))
                .isEqualTo("a");
    }

    @Test
    void aFitterThatKeepsCrashingFailsAloneAndBadInputIsNotRetried() throws Exception {
        AtomicInteger refusals = new AtomicInteger();
        Plan<String> crashes = task(() -> {
            calls.incrementAndGet();
            throw new OutOfMemoryError();
        });
        Plan<String> refuses = task(() -> {
            refusals.incrementAndGet();
            throw new InputException("no HRTF");
        });
        assertThat(resultOf(allOrWhyNot(
                        List.of(fit("P1", () -> crashes), fit("P2", () -> refuses), fit("P3", () -> task(() -> "a"))))))
                .containsExactly("INTERNAL", "INPUT", "a");
        assertThat(calls).as("three attempts by each of three fitters").hasValue(9);
        assertThat(refusals).hasValue(1);
    }

    @Test
    void doesNotStoreAResultThatACrashShaped() throws Exception {
        Plan<String> crashes = task(() -> {
            throw new IllegalStateException();
        });
        Plan<String> child = fit("P1", () -> crashes.recover(failure -> "no value"));
        assertThat(resultOf(fit("P1", () -> child))).isEqualTo("no value");
        assertThat(stored).isEmpty();
    }

    @Test
    void aFullDiskFailsTheRunClearly() {
        diskFull = true;
        assertThatThrownBy(() -> resultOf(fit("P1", () -> task(() -> "a"))))
                .cause()
                .isInstanceOf(RunFailedException.class)
                .hasMessage("the disk is full");
    }

    @Test
    void aStuckListenerSlowsNothingAndMissesNoChangeOfState() throws Exception {
        Semaphore gate = new Semaphore(0);
        List<Integer> steps = IntStream.rangeClosed(1, 5000).boxed().toList();
        Plan<String> chatty = Plan.each(steps, i -> Plan.report(PlanProgress.of("step " + i, 0)))
                .map(all -> "a");
        Run<String> run = engine.start(fit("P1", () -> chatty), Controls.NORMAL, event -> {
            gate.acquireUninterruptibly();
            watcher.accept(event);
        });

        assertThat(resultOf(run)).isEqualTo("a");
        gate.release(10_000);
        watcher.awaitEnd();
        assertThat(watcher.states("P1")).containsExactly(RunState.QUEUED, RunState.RUNNING, RunState.DONE);
        assertThat(watcher.seen(FitterProgressed.class))
                .hasSizeLessThan(steps.size())
                .last()
                .matches(event -> event.progress().stage().equals("step 5000"));
    }

    @Test
    void saysWhenARunWaitsForWorkers() throws Exception {
        assertThat(engine.drain("elsewhere").toCompletableFuture().get()).isFalse();
        assertThat(engine.drain(Load.LOCAL).toCompletableFuture().get()).isTrue();
        engine.start(Plan.all(List.of(task(() -> "a"), task(() -> "b"))), Controls.NORMAL, watcher);

        watcher.await(RunProgressed.class, RunProgressed::waitingForWorkers);
        Load load = engine.load().toCompletableFuture().get();
        assertThat(load.backlog()).isEqualTo(2);
        assertThat(load.nodes()).singleElement().matches(node -> node.draining() && node.threads() == 2);
    }
}
