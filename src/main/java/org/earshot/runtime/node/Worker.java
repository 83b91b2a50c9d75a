package org.earshot.runtime.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import org.earshot.problem.InputException;
import org.earshot.work.Failure;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Computes one task at a time, on a thread that does nothing else. */
public final class Worker {
    record Compute(Task<?> task) {}

    record Computed(ActorRef<Compute> worker, Answer answer, long nanos) implements NodeScheduler.Message {}

    public static final String DISPATCHER = "earshot.compute-dispatcher";

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private Worker() {}

    static Behavior<Compute> create(Workspace workspace, ActorRef<Computed> scheduler) {
        return Behaviors.receive((context, compute) -> {
            long start = System.nanoTime();
            Answer answer = run(compute.task, workspace);
            scheduler.tell(new Computed(context.getSelf(), answer, System.nanoTime() - start));
            return Behaviors.same();
        });
    }

    private static Answer run(Task<?> task, Workspace workspace) {
        try {
            return Answer.of(task.run(workspace));
        } catch (InputException e) {
            return new Answer.Failed(Failure.of(e));
        } catch (RuntimeException | Error e) {
            // Even a task that runs out of memory harms nobody else: its arrays are garbage by now.
            LOG.debug("{} crashed", task.getClass().getName(), e);
            return new Answer.Failed(Failure.of(e));
        }
    }
}
