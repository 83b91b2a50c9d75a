package org.earshot.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.earshot.runtime.PendingTask.Origin;
import org.earshot.runtime.Worker.Assignment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Probes play the fitters and the workers. */
class WorkQueueTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 20s"));
    private static final Duration A_MOMENT = Duration.ofMillis(150);
    private static final long TASK_NANOS = 50_000_000;

    private ActorRef<WorkQueue.Message> queue = queueWithTimeOut(Duration.ofHours(1));

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private static ActorRef<WorkQueue.Message> queueWithTimeOut(Duration timeOut) {
        return KIT.spawn(WorkQueue.create(new WorkLimits(10, 0, Duration.ZERO, 2, 2, timeOut)));
    }

    private TestProbe<RunSupervisor.Workers> open(long run, Priority priority) {
        TestProbe<RunSupervisor.Workers> supervisor = KIT.createTestProbe();
        queue.tell(new WorkQueue.Open(run, Controls.of(priority), supervisor.ref()));
        return supervisor;
    }

    private TestProbe<Fitter.Answered> submit(long run, long age, String name, int tasks) {
        TestProbe<Fitter.Answered> fitter = KIT.createTestProbe();
        for (int id = 0; id < tasks; id++) {
            queue.tell(new WorkQueue.Submit(new Origin(run, age, name, fitter.ref()), id, new Toys.Code(() -> name)));
        }
        return fitter;
    }

    private TestProbe<Assignment> join(String node) {
        TestProbe<Assignment> worker = KIT.createTestProbe();
        queue.tell(new WorkQueue.Join(new NodeCapacity.Profile(node, "host", 1, 1, "scalar"), List.of(worker.ref())));
        return worker;
    }

    private static void answer(Assignment assignment, Answer answer) {
        assignment.replyTo().tell(new WorkQueue.Finished(assignment.ticket(), answer, TASK_NANOS));
    }

    private static String nameOf(Assignment assignment) {
        return ((Toys.Code) assignment.task()).code().get();
    }

    private static List<String> work(TestProbe<Assignment> worker, int tasks) {
        List<String> names = new ArrayList<>();
        while (names.size() < tasks) {
            Assignment assignment = worker.receiveMessage();
            names.add(nameOf(assignment));
            answer(assignment, Answer.of("done"));
        }
        return names;
    }

    private Load load() {
        TestProbe<Load> asker = KIT.createTestProbe();
        queue.tell(new WorkQueue.Describe(asker.ref()));
        return asker.receiveMessage();
    }

    @Test
    void aWorkerGetsNoTaskUntilItHasAnsweredTheLast() {
        open(1, Priority.NORMAL);
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "a", 3);
        TestProbe<Assignment> worker = join("one");
        Assignment first = worker.receiveMessage();
        worker.expectNoMessage(A_MOMENT);
        assertThat(load().backlog()).isEqualTo(2);

        answer(first, Answer.of("x"));
        fitter.expectMessage(new Fitter.Answered(0, Answer.of("x")));
        worker.receiveMessage();
        assertThat(load().nodes()).singleElement().matches(node -> node.tasksDone() == 1 && node.samplesDone() == 10);
    }

    @Test
    void runsShareTheWorkersByWeightAndLiveOnesGoFirst() {
        open(1, Priority.LOW);
        open(2, Priority.NORMAL);
        open(3, Priority.LIVE);
        submit(1, 1, "low", 100);
        submit(2, 1, "normal", 100);
        submit(3, 1, "live", 20);
        TestProbe<Assignment> worker = join("one");

        assertThat(work(worker, 20)).containsOnly("live");
        assertThat(Collections.frequency(work(worker, 50), "low")).isEqualTo(10);
        queue.tell(new WorkQueue.Steer(1, Controls.of(Priority.HIGH), 0));
        assertThat(Collections.frequency(work(worker, 50), "low")).isBetween(35, 42);
    }

    @Test
    void aLateRunNeitherWaitsNorTakesOver() {
        open(1, Priority.NORMAL);
        submit(1, 1, "early", 300);
        TestProbe<Assignment> worker = join("one");
        work(worker, 200);
        open(2, Priority.NORMAL);
        submit(2, 1, "late", 100);
        assertThat(Collections.frequency(work(worker, 60), "late")).isBetween(29, 36);
    }

    @Test
    void olderFittersGoFirst() {
        open(1, Priority.NORMAL);
        submit(1, 2, "young", 2);
        submit(1, 1, "old", 2);
        assertThat(work(join("one"), 4)).containsExactly("old", "old", "young", "young");
    }

    @Test
    void aFitterStaysWithTheNodeThatHasItsTemplateWhileOtherNodesHaveWork() {
        open(1, Priority.NORMAL);
        submit(1, 1, "old", 4);
        submit(1, 2, "young", 2);
        TestProbe<Assignment> first = join("first");
        assertThat(nameOf(first.receiveMessage())).isEqualTo("old");
        assertThat(work(join("second"), 4)).containsExactly("young", "young", "old", "old");
    }

    @Test
    void twoWorkersDoNotBeginWithTheSameParticipantsCues() {
        open(1, Priority.NORMAL);
        submit(1, 1, "P1", 1);
        submit(1, 2, "P1", 1);
        submit(1, 3, "P2", 1);
        TestProbe<Assignment> workers = KIT.createTestProbe();
        queue.tell(new WorkQueue.Join(
                new NodeCapacity.Profile("node", "host", 2, 2, "scalar"), List.of(workers.ref(), workers.ref())));
        assertThat(workers.receiveSeveralMessages(2)).map(WorkQueueTest::nameOf).containsExactly("P1", "P2");
    }

    @Test
    void theTaskOfADeadWorkerGoesToAnotherUntilTooManyHaveDied() {
        TestProbe<RunSupervisor.Workers> supervisor = open(1, Priority.NORMAL);
        supervisor.expectMessage(new RunSupervisor.Workers(0));
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "poison", 1);
        for (String node : List.of("first", "second")) {
            TestProbe<Assignment> worker = join(node);
            supervisor.expectMessage(new RunSupervisor.Workers(1));
            assertThat(nameOf(worker.receiveMessage())).isEqualTo("poison");
            worker.stop();
            supervisor.expectMessage(new RunSupervisor.Workers(0));
        }
        assertThat(fitter.receiveMessage().answer().crashed()).isTrue();
        assertThat(load().nodes()).isEmpty();
    }

    @Test
    void aStragglerIsRacedAndOnlyTheFirstAnswerCounts() {
        open(1, Priority.NORMAL);
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "a", 1);
        Assignment frozen = join("frozen").receiveMessage();
        Assignment copy = join("idle").receiveMessage();

        answer(copy, Answer.of("first"));
        answer(copy, Answer.of("repeated"));
        answer(frozen, Answer.of("late"));
        fitter.expectMessage(new Fitter.Answered(0, Answer.of("first")));
        fitter.expectNoMessage(A_MOMENT);
    }

    @Test
    void aTaskThatTimesOutIsTriedAgainAndThenFails() {
        queue = queueWithTimeOut(Duration.ofMillis(1));
        open(1, Priority.NORMAL);
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "hangs", 1);
        join("first").receiveMessage();
        join("second").receiveMessage();
        assertThat(fitter.receiveMessage().answer().toString()).contains("task-time-out");
    }

    @Test
    void dropsTheTasksOfAFitterOrARunThatHasStopped() {
        TestProbe<RunSupervisor.Workers> supervisor = open(1, Priority.NORMAL);
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "a", 5);
        submit(1, 2, "b", 2);
        assertThat(load().backlog()).isEqualTo(7);

        TestProbe<Object> clock = KIT.createTestProbe();
        fitter.stop();
        clock.awaitAssert(() -> assertThat(load().backlog()).isEqualTo(2));
        supervisor.stop();
        clock.awaitAssert(() -> assertThat(load().backlog()).isZero());
    }

    @Test
    void aNodeThatCrashesEveryTaskFailsNoneAndIsGivenARest() {
        open(1, Priority.NORMAL);
        TestProbe<Assignment> faulty = join("faulty");
        TestProbe<Fitter.Answered> fitter = submit(1, 1, "a", 8);
        TestProbe<Assignment> sound = join("sound");
        for (int crashes = 0; crashes < 3; crashes++) {
            answer(faulty.receiveMessage(), Answer.crash("the disk is full"));
            load();
            work(sound, 2);
        }
        work(sound, 2);
        assertThat(fitter.receiveSeveralMessages(8))
                .noneMatch(answered -> answered.answer().crashed());
        faulty.expectNoMessage(A_MOMENT);
    }
}
