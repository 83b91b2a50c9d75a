package org.earshot.runtime.supervision;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import org.earshot.runtime.Load;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.NodeScheduler;
import org.earshot.runtime.node.WorkLimits;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.work.Workspace;

/** Joins this process's own threads to the work queue, as one node among the others. */
final class LocalNode {
    private LocalNode() {}

    static Behavior<NodeReport> create(
            WorkLimits limits, int threads, Workspace workspace, ActorRef<WorkQueue.Message> queue) {
        return Behaviors.setup(context -> {
            ActorRef<Instructions> scheduler = context.spawn(
                            NodeScheduler.create(limits, threads, workspace, context.getSelf()), "scheduler")
                    .narrow();
            context.watch(scheduler);
            queue.tell(new WorkQueue.Join(NodeProfile.ofThisProcess(Load.LOCAL, "localhost", threads), scheduler));
            return Behaviors.receiveMessage(report -> {
                queue.tell(new WorkQueue.Reported(scheduler, report));
                return Behaviors.same();
            });
        });
    }
}
