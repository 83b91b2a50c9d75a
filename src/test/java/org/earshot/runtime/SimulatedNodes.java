package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;
import java.util.Collections;
import org.earshot.runtime.Worker.Assignment;

/** Nodes that only pretend to compute, so that a benchmark can load the work queue with a thousand cores. */
public final class SimulatedNodes {
    private SimulatedNodes() {}

    /** Each task is answered with the empty text once its time is up. */
    public static void join(Engine engine, int nodes, int threadsEach, Duration taskTime) {
        for (int i = 0; i < nodes; i++) {
            ActorRef<Assignment> node = engine.system()
                    .systemActorOf(
                            Behaviors.receive((context, assignment) -> {
                                context.scheduleOnce(
                                        taskTime,
                                        assignment.replyTo(),
                                        new WorkQueue.Finished(assignment.ticket(), Answer.of(""), taskTime.toNanos()));
                                return Behaviors.same();
                            }),
                            "simulated-" + i,
                            Props.empty());
            ((ActorEngine) engine)
                    .tell(new RunsSupervisor.ToQueue(new WorkQueue.Join(
                            new NodeCapacity.Profile("simulated-" + i, "nowhere", threadsEach, threadsEach, "none"),
                            Collections.nCopies(threadsEach, node))));
        }
    }
}
