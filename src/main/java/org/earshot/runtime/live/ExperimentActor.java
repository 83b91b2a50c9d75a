package org.earshot.runtime.live;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import akka.pattern.StatusReply;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.earshot.inference.live.ExperimentRules;
import org.earshot.inference.live.Preparation;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Step;
import org.earshot.inference.live.history.Turns;
import org.earshot.model.Parameters;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Priority;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunFailedException;
import org.earshot.store.StoreException;
import org.earshot.work.Failure;
import org.earshot.work.RightOfWay;
import org.jspecify.annotations.Nullable;

/**
 * Takes an experiment's responses and controls one at a time. It has threads of its own, and the milliseconds that a
 * response takes are spent here rather than in a task, which would wait for a busy worker.
 */
final class ExperimentActor extends AbstractBehavior<ExperimentActor.Message> {
    sealed interface Message {}

    record Submit(Step request, ActorRef<StatusReply<ExperimentSnapshot>> replyTo) implements Message {}

    record Wake() implements Message {}

    record Dismiss(ActorRef<ExperimentSnapshot> replyTo) implements Message {}

    private record Progressed(double fraction, boolean waitingForWorkers) implements Message {}

    private record Ready(Run<?> run, Preparation.Prepared prepared) implements Message {}

    private record Unready(Run<?> run, String why) implements Message {}

    private record Respond(Step.Offered offer, Parameters listener) implements Message {}

    private record Idle() implements Message {}

    private final Experiment.Brief brief;
    private final TimerScheduler<Message> timers;
    private ExperimentSnapshot standing;
    private @Nullable Run<?> preparing;
    private @Nullable ExperimentRules conductor;

    /** Its state changes only once the record has, so after a fault it can simply carry on. */
    static Behavior<Message> create(Experiment.Brief brief, ExperimentSnapshot standing) {
        Behavior<Message> actor = Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new ExperimentActor(context, timers, brief, standing)));
        return Behaviors.supervise(actor).onFailure(SupervisorStrategy.resume());
    }

    private ExperimentActor(
            ActorContext<Message> context,
            TimerScheduler<Message> timers,
            Experiment.Brief brief,
            ExperimentSnapshot standing) {
        super(context);
        context.setLoggerName(ExperimentActor.class);
        this.timers = timers;
        this.brief = brief;
        this.standing = standing;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Submit.class, this::submit)
                .onMessage(Wake.class, wake -> wake())
                .onMessage(Dismiss.class, this::dismiss)
                .onMessage(Progressed.class, this::progressed)
                .onMessage(Ready.class, this::ready)
                .onMessage(Unready.class, this::unready)
                .onMessage(Respond.class, this::respond)
                .onMessage(Idle.class, idle -> rest())
                .build();
    }

    private Behavior<Message> submit(Submit submit) {
        RightOfWay.claim();
        try {
            take(submit.request);
        } catch (RuntimeException refusal) {
            submit.replyTo.tell(StatusReply.error(refusal));
            return this;
        }
        submit.replyTo.tell(StatusReply.success(standing));
        return carryOn();
    }

    private void take(Step request) {
        if (request instanceof Step.Resumed || standing.course().ending().isPresent()) {
            standing = standing.withError(null);
        }
        keep(Turns.isNew(request, standing.course()) ? List.of(request) : List.of());
    }

    /** Stores the steps and what follows from them in one write. A fault in the arithmetic must not lose a response. */
    private void keep(List<Step> steps) {
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        List<Entry> entries = new ArrayList<>(entries(time, steps));
        ExperimentSnapshot next = standing.with(standing.course().after(entries));
        try {
            List<Entry> due = conductor == null ? List.of() : entries(time, conductor.advance(next.course()));
            next = next.with(next.course().after(due));
            entries.addAll(due);
        } catch (RuntimeException e) {
            conductor = null;
            next = next.withError(Failure.of(e).message());
        }
        if (!entries.isEmpty()) {
            brief.witness().keep(entries, next);
        }
        standing = next;
    }

    private static List<Entry> entries(String time, List<Step> steps) {
        return steps.stream().map(step -> new Entry(time, step)).toList();
    }

    private Behavior<Message> carryOn() {
        wake();
        brief.witness().show(standing);
        if (conductor != null) {
            conductor.anticipate(standing.course());
        }
        return this;
    }

    private Behavior<Message> wake() {
        ExperimentState course = standing.course();
        timers.startSingleTimer(new Idle(), brief.idle());
        if (course.ending().isPresent() && !course.waitsForConductor()) {
            release();
        } else if (conductor == null && preparing == null && standing.error() == null) {
            prepare();
        }
        Protocol.Rehearsal rehearsal = brief.protocol().rehearsal();
        if (rehearsal != null && conductor != null && !course.paused()) {
            course.open()
                    .map(offer -> new Respond(offer, rehearsal.parameters()))
                    .filter(respond -> !timers.isTimerActive(respond))
                    .ifPresent(respond -> timers.startSingleTimer(respond, rehearsal.pace()));
        }
        return this;
    }

    private void prepare() {
        ActorRef<Message> self = getContext().getSelf();
        Run<Preparation.Prepared> run = brief.engine()
                .start(Preparation.plan(brief.protocol(), standing.course()), Controls.of(Priority.LIVE), event -> {
                    if (event instanceof RunEvent.RunProgressed progressed) {
                        self.tell(new Progressed(progressed.fraction(), progressed.waitingForWorkers()));
                    }
                });
        getContext()
                .pipeToSelf(
                        run.result(),
                        (prepared, failure) ->
                                failure == null ? new Ready(run, prepared) : new Unready(run, why(failure)));
        preparing = run;
        standing = standing.withProgress(0, false);
    }

    private static String why(Throwable failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return (cause instanceof RunFailedException failed ? failed.failure() : Failure.of(cause)).message();
    }

    private Behavior<Message> progressed(Progressed progressed) {
        if (preparing != null) {
            standing = standing.withProgress(progressed.fraction, progressed.waitingForWorkers);
            brief.witness().show(standing);
        }
        return this;
    }

    private Behavior<Message> ready(Ready ready) {
        if (!ready.run.equals(preparing)) {
            return this;
        }
        preparing = null;
        standing = new ExperimentSnapshot(standing.course(), 1, false, ready.prepared.warnings(), null);
        return unasked(() -> {
            conductor = new ExperimentRules(brief.protocol(), ready.prepared, brief.workspace());
            conductor.warmUp(standing.course());
            keep(List.of());
        });
    }

    private Behavior<Message> unready(Unready unready) {
        if (!unready.run.equals(preparing)) {
            return this;
        }
        preparing = null;
        standing = standing.withError(unready.why);
        return unasked(() -> brief.witness().keep(List.of(), standing));
    }

    private Behavior<Message> respond(Respond respond) {
        if (standing.course().paused() || !standing.course().open().equals(Optional.of(respond.offer))) {
            return this;
        }
        return unasked(() -> take(new Step.Answered(
                respond.offer.trial(),
                brief.protocol().simulate(respond.listener, respond.offer, brief.workspace()),
                null,
                Map.of())));
    }

    /** Does something that no caller waits for, so that a fault, such as a full disk, has to show in the state. */
    private Behavior<Message> unasked(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            conductor = null;
            standing = standing.withError(
                    e instanceof StoreException ? e.getMessage() : Failure.of(e).message());
        }
        return carryOn();
    }

    private Behavior<Message> rest() {
        conductor = null;
        brief.witness().rest();
        return this;
    }

    private Behavior<Message> dismiss(Dismiss dismiss) {
        release();
        dismiss.replyTo.tell(standing);
        return Behaviors.stopped();
    }

    private void release() {
        if (preparing != null) {
            preparing.cancel();
            standing = standing.withProgress(standing.progress(), false);
        }
        preparing = null;
        conductor = null;
    }
}
