package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.earshot.runtime.PendingTask.Origin;
import org.earshot.work.Algorithm;
import org.earshot.work.Execution;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Walks one plan: its tasks go to the work queue, and its child algorithms to the run's supervisor. */
final class Fitter<T> implements Execution.Driver<T> {
    /** The answer to a task or a child. */
    record Answered(long id, Answer answer) {}

    private static final Logger LOG = LoggerFactory.getLogger(Fitter.class);

    private final Execution<T> execution = new Execution<>(this);
    private final Origin origin;
    private final ActorRef<WorkQueue.Message> queue;
    private final ActorRef<RunSupervisor.Message> supervisor;
    private final Map<Long, Long> samplesOfOpenTasks = new HashMap<>();

    private boolean repeatable = true;
    private boolean ended;

    static <T> Behavior<Answered> create(
            Supplier<Plan<T>> plan,
            long run,
            long age,
            String participant,
            ActorRef<WorkQueue.Message> queue,
            ActorRef<RunSupervisor.Message> supervisor) {
        return Behaviors.setup(context -> {
            Fitter<T> fitter = new Fitter<>(new Origin(run, age, participant, context.getSelf()), queue, supervisor);
            return fitter.after(() -> fitter.execution.start(plan.get()))
                    ? Behaviors.stopped()
                    : Behaviors.receiveMessage(answered ->
                            fitter.after(() -> fitter.accept(answered)) ? Behaviors.stopped() : Behaviors.same());
        });
    }

    private Fitter(Origin origin, ActorRef<WorkQueue.Message> queue, ActorRef<RunSupervisor.Message> supervisor) {
        this.origin = origin;
        this.queue = queue;
        this.supervisor = supervisor;
    }

    /** Takes a step, and says whether the plan has ended. */
    private boolean after(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            // Left to Akka, an error such as a stack overflow would end the process and every other run with it.
            LOG.debug("the fitter of '{}' crashed", origin.participant(), e);
            fail(Failure.of(e));
        }
        return ended;
    }

    private void accept(Answered answered) {
        Long samples = samplesOfOpenTasks.remove(answered.id);
        if (samples != null) {
            supervisor.tell(new RunSupervisor.Worked(origin.fitter(), samples, samplesOfOpenTasks.size()));
        }
        repeatable &= answered.answer.repeatable();
        if (answered.answer instanceof Answer.Success success) {
            execution.succeed(answered.id, success.result());
        } else if (answered.answer instanceof Answer.Failed failed) {
            execution.fail(answered.id, failed.failure());
        }
    }

    @Override
    public void run(long id, Task<?> task) {
        samplesOfOpenTasks.put(id, task.samplesDrawn());
        queue.tell(new WorkQueue.Submit(origin, id, task));
    }

    @Override
    public void spawn(long id, Algorithm<?> algorithm) {
        supervisor.tell(new RunSupervisor.Named(origin.fitter(), id, Records.key(algorithm), algorithm));
    }

    @Override
    public void report(PlanProgress progress) {
        supervisor.tell(new RunSupervisor.Reported(origin.fitter(), progress));
    }

    @Override
    public void finish(T result) {
        end(new Answer.Success(result, repeatable));
    }

    @Override
    public void fail(Failure failure) {
        end(new Answer.Failed(failure));
    }

    private void end(Answer answer) {
        if (!ended) {
            ended = true;
            supervisor.tell(new RunSupervisor.Finished(origin.fitter(), answer));
        }
    }
}
