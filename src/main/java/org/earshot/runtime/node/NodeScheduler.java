package org.earshot.runtime.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.earshot.runtime.node.TaskQueue.Turn;
import org.earshot.work.Workspace;

/**
 * Runs the work that one node holds. It starts a fitter for each fit and hands their tasks to its workers, so a fit's
 * many steps never leave the process. The work queue hears of it all in a few reports a second.
 */
public final class NodeScheduler extends AbstractBehavior<NodeScheduler.Message> {
    public sealed interface Message permits Instructions, Worker.Computed, Stepped, Tick {}

    private record Stepped(Assignment fit, Fitter.Step step) implements Message {}

    private record Tick() implements Message {}

    private static final Duration TICK = Duration.ofMillis(450);

    /** A node that holds work reports after this many ticks even without news, so that silence means trouble. */
    private static final int MOST_QUIET_TICKS = 2;

    private static final Answer TIMED_OUT = Answer.crash("a task took longer than earshot.work.task-time-out allows");

    private final WorkLimits limits;
    private final int threads;
    private final ActorRef<NodeReport> queue;
    private final NodeMeter meter;
    private final TaskQueue tasks = new TaskQueue();
    private final Loans loans = new Loans();
    private final Map<Long, Assignment> held = new LinkedHashMap<>();
    private final Deque<ActorRef<Worker.Compute>> idle = new ArrayDeque<>();
    private final Map<ActorRef<Worker.Compute>, Turn> running = new HashMap<>();
    private final Set<Assignment> changed = new LinkedHashSet<>();

    /** Whether somebody waits for the news, so that it goes now and not with the next tick. */
    private boolean urgent;

    private boolean eventful;
    private int quietTicks;

    public static Behavior<Message> create(
            WorkLimits limits, int threads, Workspace workspace, ActorRef<NodeReport> queue) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.setup(context -> new NodeScheduler(context, limits, threads, workspace, queue));
        });
    }

    private NodeScheduler(
            ActorContext<Message> context,
            WorkLimits limits,
            int threads,
            Workspace workspace,
            ActorRef<NodeReport> queue) {
        super(context);
        this.limits = limits;
        this.threads = threads;
        this.queue = queue;
        this.meter = new NodeMeter(threads, limits.fitCredit(threads));
        for (int i = 0; i < threads; i++) {
            idle.add(context.spawn(
                    Worker.create(workspace, context.getSelf().narrow()),
                    "worker-" + i,
                    DispatcherSelector.fromConfig(Worker.DISPATCHER)));
        }
        report();
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Worker.Computed.class, message -> after(() -> computed(message)))
                .onMessage(Stepped.class, message -> after(() -> stepped(message.fit, message.step)))
                .onMessage(Instructions.class, message -> after(() -> obey(message)))
                .onMessage(Tick.class, message -> after(this::tick))
                .build();
    }

    /** Any message may have freed a thread or a task. */
    private Behavior<Message> after(Runnable step) {
        step.run();
        supplyWorkers();
        if (loans.allowed > 0) {
            held.values().stream().filter(this::isLarge).forEach(loans::lendFrom);
        }
        meter.noteDemand(ownDemand());
        if (urgent || loans.hasNews()) {
            report();
        }
        return this;
    }

    private void obey(Instructions instructions) {
        eventful = true;
        loans.allowed = instructions.mayLend();
        instructions.starts().forEach(this::start);
        instructions.adjusts().forEach(adjust -> ifHeld(adjust.ticket(), work -> work.terms = adjust.terms()));
        instructions.stops().forEach(ticket -> ifHeld(ticket, this::drop));
        instructions.returns().forEach(this::takeBack);
    }

    private void ifHeld(long ticket, Consumer<Assignment> action) {
        Optional.ofNullable(held.get(ticket)).ifPresent(action);
    }

    private void start(Instructions.Start start) {
        Assignment assignment = new Assignment(start);
        held.put(start.ticket(), assignment);
        tasks.add(assignment);
        if (start.work() instanceof Work.WholeFit fit) {
            ActorRef<Message> self = getContext().getSelf();
            ActorRef<Fitter.Answered> fitter = getContext()
                    .spawn(
                            Fitter.of(fit.algorithm(), step -> self.tell(new Stepped(assignment, step))),
                            "fitter-" + start.ticket());
            getContext().watchWith(fitter, new Stepped(assignment, Fitter.STOPPED));
            assignment.fitter = fitter;
        } else if (start.work() instanceof Work.OneTask one) {
            assignment.ready.add(new PendingTask(assignment, 0, one.task()));
        }
    }

    private void takeBack(Instructions.Returned returned) {
        PendingTask task = loans.close(returned.loan());
        if (task != null && returned.result() != null) {
            answer(task, Answer.of(returned.result()));
        } else if (task != null && !task.taken) {
            task.assignment.ready.addFirst(task);
        }
    }

    private void stepped(Assignment fit, Fitter.Step step) {
        if (fit.ended) {
            return;
        }
        step.tasks().forEach((id, task) -> fit.ready.add(new PendingTask(fit, id, task)));
        if (step.progress() != null) {
            fit.unreportedProgress = step.progress();
            changed.add(fit);
        }
        if (step.end() != null) {
            end(fit, step.end());
        }
    }

    private void supplyWorkers() {
        while (!idle.isEmpty()) {
            PendingTask task = Optional.ofNullable(tasks.take()).orElseGet(loans::latestUntaken);
            if (task == null) {
                return;
            }
            task.taken = true;
            task.assignment.begun = true;
            changed.add(task.assignment);
            // The thread that worked last has the warmest cache.
            ActorRef<Worker.Compute> worker = idle.removeLast();
            running.put(worker, tasks.charge(task));
            worker.tell(new Worker.Compute(task.task));
        }
    }

    private void computed(Worker.Computed computed) {
        Turn turn = Objects.requireNonNull(running.remove(computed.worker()));
        PendingTask task = turn.task;
        idle.add(computed.worker());
        eventful = true;
        turn.settle(computed.nanos());
        meter.count(task, computed.nanos());
        task.assignment.countComputed(computed.nanos());
        // The work queue tries a single task again itself, since it can do so on another node.
        if (computed.answer().crashed()
                && task.assignment.work.isFit()
                && !task.answered
                && ++task.crashes < limits.taskAttempts()) {
            task.assignment.ready.addFirst(task);
        } else {
            answer(task, computed.answer());
        }
    }

    /** Only the first answer counts. */
    private void answer(PendingTask task, Answer answer) {
        Assignment assignment = task.assignment;
        if (task.answered || assignment.ended) {
            return;
        }
        task.answered = true;
        loans.close(task.loan);
        assignment.samples += task.task.samplesDrawn();
        changed.add(assignment);
        if (assignment.fitter != null) {
            assignment.fitter.tell(new Fitter.Answered(task.id, answer));
        } else {
            end(assignment, answer);
        }
    }

    /** The end of a fit can wait for the next tick while its run has others here to go on with. */
    private void end(Assignment assignment, Answer answer) {
        drop(assignment);
        assignment.answer = answer;
        changed.add(assignment);
        urgent |= !assignment.work.isFit()
                || held.values().stream()
                                .filter(other -> other.run == assignment.run && !other.terms.paused())
                                .count()
                        <= threads;
    }

    private void drop(Assignment assignment) {
        assignment.ended = true;
        held.remove(assignment.ticket);
        tasks.remove(assignment);
        loans.closeAll(assignment);
        if (assignment.fitter != null) {
            getContext().stop(assignment.fitter);
        }
    }

    private void tick() {
        tasks.forgetIdleRuns();
        for (Turn turn : running.values()) {
            if (System.nanoTime() - turn.since > limits.taskTimeOut().toNanos()) {
                answer(turn.task, TIMED_OUT);
            }
        }
        urgent |= eventful || !changed.isEmpty() || (!held.isEmpty() && ++quietTicks >= MOST_QUIET_TICKS);
    }

    private int ownDemand() {
        int demand = 0;
        for (Turn turn : running.values()) {
            demand += turn.task.assignment.work.isBorrowed() ? 0 : 1;
        }
        for (Assignment assignment : held.values()) {
            demand += assignment.work.isBorrowed() ? 0 : assignment.tasksReady();
        }
        return demand;
    }

    private boolean isLarge(Assignment assignment) {
        return assignment.isLarge(limits.spreadAfter());
    }

    private void report() {
        NodeReport.Status status = meter.takeStatus(
                running.size(),
                held.values().stream().mapToInt(Assignment::tasksReady).sum(),
                held.values().stream().anyMatch(this::isLarge));
        queue.tell(new NodeReport(
                status, changed.stream().map(Assignment::takeUpdate).toList(), loans.takeNews()));
        changed.clear();
        urgent = false;
        eventful = false;
        quietTicks = 0;
    }
}
