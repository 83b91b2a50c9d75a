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

    private final Experiment.Surroundings around;
    private final TimerScheduler<Message> timers;
    private ExperimentSnapshot snapshot;
    private @Nullable Run<?> preparing;
    private @Nullable ExperimentRules rules;

    /** Its state changes only once the record has, so after a fault it can simply carry on. */
    static Behavior<Message> create(Experiment.Surroundings around, ExperimentSnapshot snapshot) {
        Behavior<Message> actor = Behaviors.setup(
                context -> Behaviors.withTimers(timers -> new ExperimentActor(context, timers, around, snapshot)));
        return Behaviors.supervise(actor).onFailure(SupervisorStrategy.resume());
    }

    private ExperimentActor(
            ActorContext<Message> context,
            TimerScheduler<Message> timers,
            Experiment.Surroundings around,
            ExperimentSnapshot snapshot) {
        super(context);
        context.setLoggerName(ExperimentActor.class);
        this.timers = timers;
        this.around = around;
        this.snapshot = snapshot;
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
        submit.replyTo.tell(StatusReply.success(snapshot));
        return carryOn();
    }

    private void take(Step request) {
        if (request instanceof Step.Resumed || snapshot.course().ending().isPresent()) {
            snapshot = snapshot.withError(null);
        }
        keep(Turns.isNew(request, snapshot.course()) ? List.of(request) : List.of());
    }

    /** Stores the steps and what follows from them in one write. A fault in the arithmetic must not lose a response. */
    private void keep(List<Step> steps) {
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        List<Entry> entries = new ArrayList<>(entries(time, steps));
        ExperimentSnapshot next = snapshot.with(snapshot.course().after(entries));
        try {
            List<Entry> due = rules == null ? List.of() : entries(time, rules.advance(next.course()));
            next = next.with(next.course().after(due));
            entries.addAll(due);
        } catch (RuntimeException e) {
            rules = null;
            next = next.withError(Failure.of(e).message());
        }
        if (!entries.isEmpty()) {
            around.observer().keep(entries, next);
        }
        snapshot = next;
    }

    private static List<Entry> entries(String time, List<Step> steps) {
        return steps.stream().map(step -> new Entry(time, step)).toList();
    }

    private Behavior<Message> carryOn() {
        wake();
        around.observer().show(snapshot);
        if (rules != null) {
            rules.anticipate(snapshot.course());
        }
        return this;
    }

    private Behavior<Message> wake() {
        ExperimentState course = snapshot.course();
        timers.startSingleTimer(new Idle(), around.idle());
        if (course.ending().isPresent() && !course.waitsForConductor()) {
            release();
        } else if (rules == null && preparing == null && snapshot.error() == null) {
            prepare();
        }
        Protocol.Rehearsal rehearsal = around.protocol().rehearsal();
        if (rehearsal != null && rules != null && !course.paused()) {
            course.open()
                    .map(offer -> new Respond(offer, rehearsal.parameters()))
                    .filter(respond -> !timers.isTimerActive(respond))
                    .ifPresent(respond -> timers.startSingleTimer(respond, rehearsal.pace()));
        }
        return this;
    }

    private void prepare() {
        ActorRef<Message> self = getContext().getSelf();
        Run<Preparation.Prepared> run = around.engine()
                .start(Preparation.plan(around.protocol(), snapshot.course()), Controls.of(Priority.LIVE), event -> {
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
        snapshot = snapshot.withProgress(0, false);
    }

    private static String why(Throwable failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return (cause instanceof RunFailedException failed ? failed.failure() : Failure.of(cause)).message();
    }

    private Behavior<Message> progressed(Progressed progressed) {
        if (preparing != null) {
            snapshot = snapshot.withProgress(progressed.fraction, progressed.waitingForWorkers);
            around.observer().show(snapshot);
        }
        return this;
    }

    private Behavior<Message> ready(Ready ready) {
        if (!ready.run.equals(preparing)) {
            return this;
        }
        preparing = null;
        snapshot = new ExperimentSnapshot(snapshot.course(), 1, false, ready.prepared.warnings(), null);
        return unasked(() -> {
            rules = new ExperimentRules(around.protocol(), ready.prepared, around.workspace());
            rules.warmUp(snapshot.course());
            keep(List.of());
        });
    }

    private Behavior<Message> unready(Unready unready) {
        if (!unready.run.equals(preparing)) {
            return this;
        }
        preparing = null;
        snapshot = snapshot.withError(unready.why);
        return unasked(() -> around.observer().keep(List.of(), snapshot));
    }

    private Behavior<Message> respond(Respond respond) {
        if (snapshot.course().paused() || !snapshot.course().open().equals(Optional.of(respond.offer))) {
            return this;
        }
        return unasked(() -> take(new Step.Answered(
                respond.offer.trial(),
                around.protocol().simulate(respond.listener, respond.offer, around.workspace()),
                null,
                Map.of())));
    }

    /** Does something that no caller waits for, so that a fault, such as a full disk, has to show in the state. */
    private Behavior<Message> unasked(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            rules = null;
            snapshot = snapshot.withError(
                    e instanceof StoreException ? e.getMessage() : Failure.of(e).message());
        }
        return carryOn();
    }

    private Behavior<Message> rest() {
        rules = null;
        around.observer().rest();
        return this;
    }

    private Behavior<Message> dismiss(Dismiss dismiss) {
        release();
        dismiss.replyTo.tell(snapshot);
        return Behaviors.stopped();
    }

    private void release() {
        if (preparing != null) {
            preparing.cancel();
            snapshot = snapshot.withProgress(snapshot.progress(), false);
        }
        preparing = null;
        rules = null;
    }
}
