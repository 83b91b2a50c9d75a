package org.earshot.runtime.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earshot.runtime.Toys.task;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.earshot.runtime.Toys;
import org.earshot.runtime.node.Instructions.Start;
import org.earshot.runtime.node.Instructions.Terms;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A node with one thread, for which a probe plays the work queue. */
class NodeSchedulerTest {
    private static final ActorTestKit KIT = ActorTestKit.create(ConfigFactory.parseString("""
            akka.actor.testkit.typed.single-expect-default = 20s
            earshot.compute-dispatcher { executor = thread-pool-executor, thread-pool-executor.fixed-pool-size = 1 }
            """));
    private static final Terms USUAL = new Terms(4, false, false);

    private final TestProbe<NodeReport> queue = KIT.createTestProbe();
    private final Semaphore gate = new Semaphore(0);

    @AfterEach
    void openGate() {
        gate.release(100);
    }

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private ActorRef<NodeScheduler.Message> start(Duration timeOut, int mayLend, Supplier<Plan<String>> plan) {
        WorkLimits limits = new WorkLimits(512, 0, Duration.ZERO, 3, 1, timeOut, Duration.ZERO);
        ActorRef<NodeScheduler.Message> node =
                KIT.spawn(NodeScheduler.create(limits, 1, new TestWorkspace(), queue.ref()));
        Start start = new Start(7, 1, USUAL, new Work.WholeFit(Toys.algorithm("P1", plan)));
        node.tell(new Instructions(List.of(start), List.of(), List.of(), List.of(), mayLend, false));
        return node;
    }

    private Plan<String> gated(String result) {
        return task(() -> {
            gate.acquireUninterruptibly();
            return result;
        });
    }

    private List<NodeReport> reportsUntil(Predicate<NodeReport> last) {
        List<NodeReport> reports = new ArrayList<>();
        do {
            reports.add(queue.receiveMessage());
        } while (!last.test(reports.get(reports.size() - 1)));
        return reports;
    }

    private List<NodeReport.Update> updatesUntilTheEnd() {
        return reportsUntil(report -> report.updates().stream().anyMatch(update -> update.answer() != null)).stream()
                .flatMap(report -> report.updates().stream())
                .toList();
    }

    private static Plan<String> steps(int left) {
        return left == 0
                ? Plan.done("end")
                : task(() -> "")
                        .reporting(unused -> PlanProgress.of("left " + left, 0))
                        .then(unused -> steps(left - 1));
    }

    @Test
    void aFitsManyStepsMakeFewReportsAndTheLastHasItsFigures() {
        start(Duration.ofHours(1), 0, () -> steps(1000));

        assertThat(updatesUntilTheEnd())
                .hasSizeLessThan(200)
                .last()
                .matches(update -> update.samples() == 10_000 && update.answer().equals(Answer.of("end")));
    }

    @Test
    void aLentTaskIsAnsweredByItsHelperOrElseAtHome() {
        Plan<String> slow = task(() -> {
            LockSupport.parkNanos(50_000_000);
            return "";
        });
        ActorRef<NodeScheduler.Message> node = start(
                Duration.ofHours(1),
                3,
                () -> slow.then(unused -> Plan.all(List.of(
                                gated("own"), task(() -> "helped"), task(() -> "declined"), task(() -> "lost"))))
                        .map(Object::toString));
        List<NodeReport> reports = reportsUntil(report -> !report.loans().isEmpty());
        List<NodeReport.Loan> loans = reports.get(reports.size() - 1).loans();
        assertThat(loans).hasSize(3);

        node.tell(new Instructions(
                List.of(),
                List.of(),
                List.of(),
                List.of(
                        new Instructions.Returned(loans.get(0).id(), "elsewhere"),
                        new Instructions.Returned(loans.get(1).id(), null)),
                3,
                false));
        gate.release();

        assertThat(updatesUntilTheEnd())
                .last()
                .matches(update -> update.samples() == 50)
                .extracting(NodeReport.Update::answer)
                .isEqualTo(Answer.of("[own, elsewhere, declined, lost]"));
    }

    @Test
    void aTaskThatTimesOutCrashesItsFit() {
        start(Duration.ofMillis(1), 0, () -> gated("never"));

        assertThat(updatesUntilTheEnd())
                .last()
                .matches(update -> update.answer().crashed())
                .asString()
                .contains("task-time-out");
    }
}
