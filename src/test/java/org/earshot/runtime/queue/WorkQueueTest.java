package org.earshot.runtime.queue;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Load;
import org.earshot.runtime.Priority;
import org.earshot.runtime.Toys;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.Instructions.Start;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.earshot.runtime.node.WorkLimits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Probes play the supervisors and the nodes. */
class WorkQueueTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 20s"));
    private static final Answer DONE = Answer.of("done");

    private final ActorRef<WorkQueue.Message> queue = KIT.spawn(
            WorkQueue.create(new WorkLimits(512, 2, Duration.ZERO, 2, 2, Duration.ofHours(1), Duration.ZERO)));
    private final TestProbe<WorkEvents> supervisor = KIT.createTestProbe();
    private final Deque<WorkEvents.Event> events = new ArrayDeque<>();
    private long nextId;

    /** A node with one thread. */
    private final class FakeNode {
        final TestProbe<Instructions> probe = KIT.createTestProbe();
        final Deque<Start> unread = new ArrayDeque<>();
        final int credit;
        boolean wantsHelp;

        FakeNode(String id, int credit) {
            this.credit = credit;
            queue.tell(new WorkQueue.Join(new NodeProfile(id, "host", 1, 1, "scalar"), probe.ref()));
            report(List.of(), List.of());
        }

        Start next() {
            while (unread.isEmpty()) {
                unread.addAll(probe.receiveMessage().starts());
            }
            return unread.remove();
        }

        Instructions await(Predicate<Instructions> which) {
            return Stream.generate(probe::receiveMessage)
                    .filter(which)
                    .findFirst()
                    .orElseThrow();
        }

        void work(Start start, long nanos, Answer answer) {
            report(List.of(new NodeReport.Update(start.ticket(), true, nanos, 10, null, answer)), List.of());
        }

        Start begin() {
            Start start = next();
            work(start, 1, null);
            return start;
        }

        String finish() {
            Start start = next();
            work(start, 1, DONE);
            return participant(start);
        }

        void report(List<NodeReport.Update> updates, List<NodeReport.Loan> loans) {
            NodeReport.Status status = new NodeReport.Status(credit, credit, 0, 0, 0, wantsHelp, 0, 0, 0);
            queue.tell(new WorkQueue.Reported(probe.ref(), new NodeReport(status, updates, loans)));
        }
    }

    @AfterEach
    void stopQueue() {
        KIT.stop(queue);
    }

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private void run(long run, Priority priority, String... participants) {
        Map<Long, Work> fits = new LinkedHashMap<>();
        for (String participant : participants) {
            fits.put(nextId++, new Work.WholeFit(new Toys.Scripted(participant, "", 0)));
        }
        queue.tell(new WorkQueue.Open(run, Controls.of(priority), supervisor.ref()));
        queue.tell(new WorkQueue.Submit(run, fits));
    }

    private static String participant(Start start) {
        return ((Work.WholeFit) start.work()).algorithm().participant();
    }

    private <E> E await(Class<E> type) {
        while (true) {
            if (events.isEmpty()) {
                events.addAll(supervisor.receiveMessage().events());
            }
            WorkEvents.Event event = events.remove();
            if (type.isInstance(event)) {
                return type.cast(event);
            }
        }
    }

    private Load load() {
        TestProbe<Load> asker = KIT.createTestProbe();
        queue.tell(new WorkQueue.Describe(asker.ref()));
        return asker.receiveMessage();
    }

    @Test
    void aNodeGetsNoMoreThanItsCredit() {
        run(1, Priority.NORMAL, "a", "b", "c", "d");
        assertThat(load().demand()).isEqualTo(4);
        FakeNode node = new FakeNode("one", 2);
        Start first = node.next();

        assertThat(load().waitingFitters()).isEqualTo(2);
        node.work(first, 1, DONE);
        assertThat(await(WorkEvents.Finished.class)).isEqualTo(new WorkEvents.Finished(0, DONE));
        assertThat(load().waitingFitters()).isEqualTo(1);
    }

    @Test
    void aNodePrefersParticipantsWhoseCuesItHoldsInAnyRun() {
        run(1, Priority.NORMAL, "a", "a", "b", "b", "c");
        FakeNode first = new FakeNode("first", 1);
        Start held = first.begin();
        FakeNode second = new FakeNode("second", 1);

        assertThat(List.of(second.finish(), second.finish())).containsExactly("b", "b");
        assertThat(participant(second.begin())).isEqualTo("c");
        queue.tell(new WorkQueue.Close(1));
        assertThat(first.await(told -> !told.stops().isEmpty()).stops()).containsExactly(held.ticket());
        run(2, Priority.NORMAL, "new", "b", "a");
        assertThat(participant(first.next())).isEqualTo("a");
        assertThat(participant(second.next())).isEqualTo("b");
    }

    @Test
    void twoFitsOnOneNodeDoNotBeginWithTheSameCues() {
        run(1, Priority.NORMAL, "a", "a", "b");
        FakeNode node = new FakeNode("one", 2);

        assertThat(Stream.of(node.next(), node.next()).map(WorkQueueTest::participant))
                .containsExactly("a", "b");
    }

    @Test
    void theLastFitGoesToWhicheverNodeIsFreeFirst() {
        FakeNode slow = new FakeNode("slow", 2);
        FakeNode quick = new FakeNode("quick", 2);
        run(1, Priority.NORMAL, "a", "b", "c");
        slow.begin();
        quick.finish();

        assertThat(participant(quick.next())).isEqualTo("c");
        assertThat(slow.unread).isEmpty();
    }

    @Test
    void aLateRunGetsAPlaceAtOnceAndMoreWeightWhileItIsBehindInReportedTime() {
        run(1, Priority.NORMAL, "long", "long", "long");
        FakeNode node = new FakeNode("one", 2);
        Start early = node.begin();
        node.begin();
        run(2, Priority.NORMAL, "late");
        Start late = node.begin();
        assertThat(participant(late)).isEqualTo("late");

        node.work(early, 60_000_000_000L, null);
        Instructions.Adjust raised =
                node.await(told -> !told.adjusts().isEmpty()).adjusts().get(0);
        assertThat(raised.ticket()).isEqualTo(late.ticket());
        assertThat(raised.terms().weight()).isGreaterThan(early.terms().weight());
        node.work(late, 8_000_000_000L, null);
        assertThat(node.await(told -> !told.adjusts().isEmpty())
                        .adjusts()
                        .get(0)
                        .terms())
                .isEqualTo(early.terms());
    }

    @Test
    void theFitOfALostNodeGoesToAnotherUntilTooManyAreLost() {
        run(1, Priority.NORMAL, "poison");
        FakeNode first = new FakeNode("first", 1);
        first.begin();
        load();
        first.probe.stop();
        await(WorkEvents.Requeued.class);
        FakeNode second = new FakeNode("second", 1);
        second.begin();
        load();
        second.probe.stop();

        assertThat(await(WorkEvents.Finished.class).answer().toString()).contains("2 workers were lost");
        assertThat(load().nodes()).isEmpty();
    }

    @Test
    void aLateFitIsRacedAndOnlyTheFirstAnswerCounts() {
        run(1, Priority.NORMAL, "late", "usual");
        FakeNode slow = new FakeNode("slow", 1);
        Start original = slow.begin();
        FakeNode idle = new FakeNode("idle", 1);
        idle.finish();
        await(WorkEvents.Finished.class);

        assertThat(idle.finish()).isEqualTo("late");
        slow.work(original, 1, Answer.of("second"));
        assertThat(await(WorkEvents.Finished.class)).isEqualTo(new WorkEvents.Finished(0, DONE));
        assertThat(slow.await(told -> !told.stops().isEmpty()).stops()).containsExactly(original.ticket());
        supervisor.expectNoMessage(Duration.ofMillis(150));
    }

    @Test
    void aFitThatWaitsBehindAnotherMovesToANodeThatJoins() {
        run(1, Priority.NORMAL, "long", "stuck");
        FakeNode busy = new FakeNode("busy", 2);
        busy.begin();
        Start stuck = busy.next();

        assertThat(participant(new FakeNode("new", 2).next())).isEqualTo("stuck");
        assertThat(busy.await(told -> !told.stops().isEmpty()).stops()).containsExactly(stuck.ticket());
    }

    @Test
    void aNodeOnWhichEverythingCrashesFailsNothingAndIsGivenARest() {
        new FakeNode("sound", 0);
        run(1, Priority.NORMAL, "a", "b", "c", "d");
        FakeNode faulty = new FakeNode("faulty", 1);
        for (int crashes = 0; crashes < 3; crashes++) {
            faulty.work(faulty.next(), 1, Answer.crash("the disk is full"));
        }
        faulty.probe.expectNoMessage(Duration.ofMillis(150));
        FakeNode sound = new FakeNode("sound", 1);

        assertThat(List.of(sound.finish(), sound.finish(), sound.finish(), sound.finish()))
                .containsExactly("a", "b", "c", "d");
        assertThat(Stream.generate(() -> await(WorkEvents.Finished.class).answer())
                        .limit(4))
                .containsOnly(DONE);
    }

    @Test
    void aLargeFitLendsTasksToAnIdleNodeAsFarAsItHasRoom() {
        run(1, Priority.NORMAL, "large");
        FakeNode owner = new FakeNode("owner", 1);
        owner.wantsHelp = true;
        long fit = owner.begin().ticket();
        FakeNode helper = new FakeNode("helper", 1);
        assertThat(owner.await(told -> told.mayLend() > 0).mayLend()).isEqualTo(2);

        owner.report(
                List.of(),
                LongStream.range(0, 3)
                        .mapToObj(id -> new NodeReport.Loan(id, fit, new Toys.Code(() -> "")))
                        .toList());
        assertThat(owner.probe.receiveMessage().returns()).containsExactly(new Instructions.Returned(2, null));
        helper.work(helper.next(), 1, DONE);
        assertThat(owner.probe.receiveMessage().returns()).containsExactly(new Instructions.Returned(0, "done"));

        queue.tell(new WorkQueue.Withdraw(1, List.of(0L)));
        assertThat(helper.await(told -> !told.stops().isEmpty()).stops())
                .containsExactly(helper.next().ticket());
    }

    @Test
    void aDrainedNodeFinishesWhatItIsComputingButDoesNotWaitForAPausedFit() {
        run(1, Priority.NORMAL, "going", "paused");
        FakeNode node = new FakeNode("one", 2);
        Start going = node.begin();
        Start paused = node.begin();
        queue.tell(new WorkQueue.Steer(1, Controls.NORMAL.withPaused("paused", true)));
        queue.tell(new WorkQueue.Drain("one", KIT.<Boolean>createTestProbe().ref()));

        assertThat(node.await(told -> !told.stops().isEmpty()))
                .matches(told -> told.stops().equals(List.of(paused.ticket())) && !told.dismissed());
        node.work(going, 1, DONE);
        assertThat(node.probe.receiveMessage().dismissed()).isTrue();
    }
}
