package org.earshot.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import akka.actor.typed.ActorRef;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** A probe plays a remote node on a network that loses and repeats messages. */
class RemoteNodeProxyTest {
    private static final ActorTestKit KIT =
            ActorTestKit.create(ConfigFactory.parseString("akka.actor.testkit.typed.single-expect-default = 20s"));

    private final TestProbe<Wire> agent = KIT.createTestProbe();
    private final TestProbe<WorkQueue.Finished> queue = KIT.createTestProbe();
    private final ActorRef<Object> envoy = KIT.spawn(RemoteNodeProxy.create(
            new NodeCapacity.Profile("node", "host", 1, 1, "scalar"),
            agent.ref(),
            KIT.<WorkQueue.Join>createTestProbe().ref(),
            new TestWorkspace()));

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private void assign() {
        envoy.tell(new Worker.Assignment(7, new ClusterTest.Append(new byte[0], ""), queue.ref()));
        assertThat(agent.expectMessageClass(Wire.Assign.class).ticket()).isEqualTo(7);
    }

    private void answer(byte[] encoded) {
        envoy.tell(new Wire.Done(7, 1, new SplitBytes(encoded, null), null));
    }

    @Test
    void sendsALostTaskAgainAndPassesOnOneAnswer() {
        assign();
        agent.expectMessage(new Wire.Remind(7));
        envoy.tell(new Wire.Missing(7));
        agent.expectMessageClass(Wire.Assign.class);

        answer(Records.encode(new byte[] {1}));
        answer(Records.encode(new byte[] {2}));
        assertThat(((Answer.Success) queue.receiveMessage().answer()).result()).isEqualTo(new byte[] {1});
        queue.expectNoMessage(Duration.ofMillis(150));
    }

    @Test
    void anAnswerThatMakesNoSenseIsACrashOfThatTaskAlone() {
        assign();
        answer(new byte[] {(byte) 0xff});
        assertThat(queue.receiveMessage().answer().crashed()).isTrue();
        assign();
    }
}
