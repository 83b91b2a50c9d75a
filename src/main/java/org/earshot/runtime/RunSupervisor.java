package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.earshot.runtime.FitterRecord.Phase;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.jspecify.annotations.Nullable;

/** Looks after one run: it starts, restarts and stops the fitters, stores their results and obeys the controls. */
final class RunSupervisor extends AbstractBehavior<RunSupervisor.Message> {
    sealed interface Message {}

    record Steer(UnaryOperator<Controls> change) implements Message {}

    record Cancel() implements Message {}

    /** How many workers there are now. */
    record Workers(int count) implements Message {}

    record Named(ActorRef<Fitter.Answered> from, long id, String key, Algorithm<?> algorithm) implements Message {}

    record Reported(ActorRef<Fitter.Answered> from, PlanProgress progress) implements Message {}

    record Worked(ActorRef<Fitter.Answered> from, long samples, int tasksOpen) implements Message {}

    record Finished(ActorRef<Fitter.Answered> from, Answer answer) implements Message {}

    private record LookedUp(FitterRecord member, Optional<Object> result) implements Message {}

    private record Saved(FitterRecord member, Answer answer) implements Message {}

    private record StoreFailed(Throwable cause) implements Message {}

    private record BackedOff(FitterRecord member) implements Message {}

    private record Tick() implements Message {}

    /** What to run, and whom to tell. */
    record Brief(long run, Plan<?> plan, Controls controls, Consumer<RunEvent> events, Consumer<Answer> end) {}

    private static final Duration TICK = Duration.ofMillis(200);
    private static final Answer DIED = Answer.crash("internal error, please report it: a fitter died");

    private final TimerScheduler<Message> timers;
    private final Brief brief;
    private final WorkLimits limits;
    private final Results results;
    private final ActorRef<WorkQueue.Message> queue;
    private final FitterRegistry roster;
    private final TimeForecast forecast = new TimeForecast();
    private final Map<ActorRef<Fitter.Answered>, FitterRecord> fitters = new HashMap<>();
    /** Walks the run's own plan, which cannot be walked again, so it is never restarted. */
    private final ActorRef<Fitter.Answered> root;

    private int workers;
    private long nextAge;
    private boolean ended;
    private RunEvent.@Nullable RunProgressed announced;

    static Behavior<Message> create(
            Brief brief, WorkLimits limits, Results results, ActorRef<WorkQueue.Message> queue) {
        return Behaviors.setup(context ->
                Behaviors.withTimers(timers -> new RunSupervisor(context, timers, brief, limits, results, queue)));
    }

    private RunSupervisor(
            ActorContext<Message> context,
            TimerScheduler<Message> timers,
            Brief brief,
            WorkLimits limits,
            Results results,
            ActorRef<WorkQueue.Message> queue) {
        super(context);
        this.timers = timers;
        this.brief = brief;
        this.limits = limits;
        this.results = results;
        this.queue = queue;
        this.roster = new FitterRegistry(brief.controls, brief.events, this::stopFitter);
        queue.tell(
                new WorkQueue.Open(brief.run, brief.controls, context.getSelf().narrow()));
        timers.startTimerWithFixedDelay(new Tick(), TICK);
        this.root = spawnFitter(() -> brief.plan, "");
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Worked.class, this::count)
                .onMessage(Reported.class, this::report)
                .onMessage(Named.class, message -> after(() -> name(message)))
                .onMessage(LookedUp.class, message -> after(() -> lookedUp(message.member, message.result)))
                .onMessage(Finished.class, message -> after(() -> finish(message.from, message.answer)))
                .onMessage(Saved.class, message -> after(() -> roster.end(message.member, message.answer)))
                .onMessage(BackedOff.class, message -> after(() -> start(message.member)))
                .onMessage(Workers.class, message -> after(() -> workers = message.count))
                .onMessage(Steer.class, message -> after(() -> steer(message.change)))
                .onMessage(Cancel.class, message -> after(() -> end(Answer.cancelled())))
                .onMessage(StoreFailed.class, message -> after(() -> end(storeFailure(message.cause))))
                .onMessage(Tick.class, message -> after(this::tick))
                .build();
    }

    /** Any step may have ended the run, or made room for a fitter. */
    private Behavior<Message> after(Runnable step) {
        step.run();
        if (ended) {
            return Behaviors.stopped();
        }
        roster.admit(limits.fitters(workers)).forEach(this::start);
        return this;
    }

    private void name(Named named) {
        FitterRecord parent = fitters.get(named.from);
        if (parent == null && !named.from.equals(root)) {
            return;
        }
        FitterRecord known = roster.find(named.key);
        roster.ask(known == null ? enrol(named) : known, new FitterRecord.Asker(parent, named.from, named.id));
    }

    private FitterRecord enrol(Named named) {
        FitterRecord member = new FitterRecord(named.key, named.algorithm);
        roster.add(member);
        getContext()
                .pipeToSelf(
                        results.find(named.key, named.algorithm.resultType()),
                        (result, cause) -> cause == null ? new LookedUp(member, result) : new StoreFailed(cause));
        return member;
    }

    private void lookedUp(FitterRecord member, Optional<Object> result) {
        if (result.isPresent()) {
            roster.end(member, Answer.of(result.get()));
        } else if (member.isCancelledBy(roster.controls())) {
            roster.end(member, Answer.cancelled());
        } else if (member.phase == Phase.LOOKING_UP) {
            roster.move(member, Phase.WAITING);
        }
    }

    private void start(FitterRecord member) {
        if (member.phase == Phase.STARTED) {
            member.fitter = spawnFitter(member.algorithm::plan, member.id.participant());
            fitters.put(member.fitter, member);
        }
    }

    private ActorRef<Fitter.Answered> spawnFitter(Supplier<Plan<?>> plan, String participant) {
        long age = nextAge++;
        Supplier<Plan<Object>> untyped = () -> plan.get().map(result -> result);
        ActorRef<Fitter.Answered> fitter = getContext()
                .spawn(
                        Fitter.create(
                                untyped,
                                brief.run,
                                age,
                                participant,
                                queue,
                                getContext().getSelf()),
                        "fitter-" + age);
        getContext().watchWith(fitter, new Finished(fitter, DIED));
        return fitter;
    }

    private void stopFitter(FitterRecord member) {
        if (member.fitter != null) {
            fitters.remove(member.fitter);
            getContext().stop(member.fitter);
            member.fitter = null;
        }
    }

    private void finish(ActorRef<Fitter.Answered> fitter, Answer answer) {
        FitterRecord member = fitters.get(fitter);
        if (fitter.equals(root)) {
            end(answer);
        } else if (member != null) {
            stopFitter(member);
            conclude(member, answer);
        }
    }

    private void conclude(FitterRecord member, Answer answer) {
        if (answer.crashed() && member.restarts < limits.fitterRestarts()) {
            timers.startSingleTimer(new BackedOff(member), limits.backOff().multipliedBy(1L << member.restarts++));
        } else if (answer instanceof Answer.Success success && success.repeatable()) {
            roster.move(member, Phase.SAVING);
            getContext()
                    .pipeToSelf(
                            results.save(member.id.key(), success.result()),
                            (done, cause) -> cause == null ? new Saved(member, answer) : new StoreFailed(cause));
        } else {
            roster.end(member, answer);
        }
    }

    private Behavior<Message> count(Worked worked) {
        forecast.countSamples(worked.samples);
        FitterRecord member = fitters.get(worked.from);
        if (member != null) {
            member.samples += worked.samples;
        } else if (worked.from.equals(root)) {
            forecast.countOwnTask(worked.tasksOpen);
        }
        return this;
    }

    private Behavior<Message> report(Reported reported) {
        FitterRecord member = fitters.get(reported.from);
        if (member != null) {
            member.fraction = TimeForecast.bounded(reported.progress.fraction());
            brief.events.accept(new RunEvent.FitterProgressed(member.id, reported.progress, member.samples));
        } else if (reported.from.equals(root)) {
            forecast.report(reported.progress);
        }
        return this;
    }

    private void steer(UnaryOperator<Controls> change) {
        roster.steer(change.apply(roster.controls()));
        tick();
    }

    private void tick() {
        queue.tell(new WorkQueue.Steer(brief.run, roster.controls(), roster.waiting()));
        RunEvent.RunProgressed now =
                forecast.describe(roster.members(), roster.controls().paused(), workers);
        if (!now.equals(announced)) {
            announced = now;
            brief.events.accept(now);
        }
    }

    private void end(Answer answer) {
        if (answer instanceof Answer.Success) {
            tick();
        }
        List.copyOf(roster.members()).forEach(member -> roster.end(member, Answer.cancelled()));
        brief.end.accept(answer);
        ended = true;
    }

    private static Answer storeFailure(Throwable thrown) {
        Throwable cause =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        return Answer.crash(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }
}
