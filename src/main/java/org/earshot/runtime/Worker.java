package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.problem.InputException;
import org.earshot.work.Failure;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one task at a time. Its answer is also its request for the next. */
final class Worker {
    record Assignment(long ticket, Task<?> task, ActorRef<WorkQueue.Finished> replyTo) {}

    static final String DISPATCHER = "earshot.compute-dispatcher";

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private Worker() {}

    static Behavior<Assignment> create(Workspace workspace) {
        return Behaviors.receiveMessage(assignment -> {
            long start = System.nanoTime();
            Answer answer = run(assignment.task, workspace);
            assignment.replyTo.tell(new WorkQueue.Finished(assignment.ticket, answer, System.nanoTime() - start));
            return Behaviors.same();
        });
    }

    /** Starts one worker for each of the threads that compute. */
    static List<ActorRef<Assignment>> spawn(ActorContext<?> parent, int threads, Workspace workspace) {
        return IntStream.range(0, threads)
                .mapToObj(
                        i -> parent.spawn(create(workspace), "worker-" + i, DispatcherSelector.fromConfig(DISPATCHER)))
                .toList();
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
