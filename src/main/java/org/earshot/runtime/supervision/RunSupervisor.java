package org.earshot.runtime.supervision;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.earshot.runtime.Controls;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Fitter;
import org.earshot.runtime.node.Work;
import org.earshot.runtime.queue.WorkEvents;
import org.earshot.runtime.queue.WorkQueue;
import org.earshot.runtime.supervision.FitterRecord.Phase;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Looks after one run. It has the work queue start a fitter for each algorithm that the run's plan names, follows them,
 * stores their results and obeys the controls.
 */
final class RunSupervisor extends AbstractBehavior<RunSupervisor.Message> {
    sealed interface Message {}

    record Steer(UnaryOperator<Controls> change) implements Message {}

    record Cancel() implements Message {}

    private record Stepped(Fitter.Step step) implements Message {}

    private record Heard(WorkEvents news) implements Message {}

    private record LookedUp(List<FitterRecord> fits, List<Optional<Object>> results) implements Message {}

    private record Saved(Map<FitterRecord, Answer.Success> fits) implements Message {}

    private record StoreFailed(Throwable cause) implements Message {}

    private record Tick() implements Message {}

    /** What to run, and whom to tell. */
    record Setup(long run, Plan<?> plan, Controls controls, Consumer<RunEvent> events, Consumer<Answer> end) {}

    private static final Duration TICK = Duration.ofMillis(450);

    /** Other writes, such as an experiment's, wait for one of these. */
    private static final int MOST_SAVED_AT_ONCE = 256;

    /** Past this many finished fits that wait for the store, no more begin. */
    static final int MOST_UNSAVED = 1000;

    private final Setup setup;
    private final Results results;
    private final ActorRef<WorkQueue.Message> queue;
    private final TimeForecast forecast = new TimeForecast();
    private final FitterRegistry fitters;

    /** Walks the run's own plan, which cannot be walked again, so it is never restarted. */
    private final ActorRef<Fitter.Answered> plan;

    private final Map<Long, Long> samplesOfOwnTasks = new HashMap<>();

    /** Fits that finish during one write to the store go together in the next. */
    private final Map<FitterRecord, Answer.Success> unsaved = new LinkedHashMap<>();

    private boolean saving;
    private boolean throttled;
    private int threads;
    private boolean ended;
    private RunEvent.@Nullable RunProgressed announced;

    static Behavior<Message> create(Setup setup, Results results, ActorRef<WorkQueue.Message> queue) {
        return Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            return Behaviors.setup(context -> new RunSupervisor(context, setup, results, queue));
        });
    }

    private RunSupervisor(
            ActorContext<Message> context, Setup setup, Results results, ActorRef<WorkQueue.Message> queue) {
        super(context);
        this.setup = setup;
        this.results = results;
        this.queue = queue;
        queue.tell(new WorkQueue.Open(setup.run, setup.controls, context.messageAdapter(WorkEvents.class, Heard::new)));
        ActorRef<Message> self = context.getSelf();
        this.plan = context.spawn(Fitter.ofRun(setup.plan, step -> self.tell(new Stepped(step))), "plan");
        context.watchWith(plan, new Stepped(Fitter.STOPPED));
        this.fitters = new FitterRegistry(setup.controls, setup.events, forecast, plan);
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(
                        Heard.class,
                        message -> after(() -> message.news.events().forEach(this::hear)))
                .onMessage(Tick.class, message -> after(this::announceProgress))
                .onMessage(Saved.class, message -> after(() -> saved(message.fits)))
                .onMessage(Stepped.class, message -> after(() -> stepped(message.step)))
                .onMessage(LookedUp.class, message -> after(() -> lookedUp(message)))
                .onMessage(Steer.class, message -> after(() -> steer(message.change)))
                .onMessage(Cancel.class, message -> after(() -> end(Answer.cancelled())))
                .onMessage(StoreFailed.class, message -> after(() -> end(storeFailure(message.cause))))
                .build();
    }

    /** Any step may have ended the run, or finished a fit. */
    private Behavior<Message> after(Runnable step) {
        step.run();
        if (!saving && !unsaved.isEmpty()) {
            save();
        }
        if (throttled != (unsaved.size() > MOST_UNSAVED)) {
            throttled = !throttled;
            queue.tell(new WorkQueue.Throttle(setup.run, throttled));
        }
        return ended ? Behaviors.stopped() : this;
    }

    private void stepped(Fitter.Step step) {
        if (step.progress() != null) {
            forecast.report(step.progress());
        }
        if (step.end() != null) {
            end(step.end());
            return;
        }
        Map<Long, Work> tasks = new LinkedHashMap<>();
        step.tasks().forEach((id, task) -> {
            samplesOfOwnTasks.put(id, task.samplesDrawn());
            tasks.put(id, new Work.OneTask(task, false));
        });
        submit(tasks);
        List<FitterRecord> fresh = step.children().stream()
                .flatMap(named -> fitters.ask(named).stream())
                .toList();
        if (!fresh.isEmpty()) {
            getContext()
                    .pipeToSelf(
                            results.find(fresh),
                            (found, cause) -> cause == null ? new LookedUp(fresh, found) : new StoreFailed(cause));
        }
    }

    private void lookedUp(LookedUp lookedUp) {
        Map<Long, Work> missing = new LinkedHashMap<>();
        for (int i = 0; i < lookedUp.fits.size(); i++) {
            FitterRecord fit = lookedUp.fits.get(i);
            Optional<Object> result = lookedUp.results.get(i);
            if (result.isPresent()) {
                fitters.end(fit, Answer.of(result.get()));
            } else if (fit.isCancelledBy(fitters.controls())) {
                fitters.end(fit, Answer.cancelled());
            } else {
                fitters.move(fit, Phase.WAITING);
                missing.put(fit.request, new Work.WholeFit(fit.algorithm));
            }
        }
        submit(missing);
    }

    private void submit(Map<Long, Work> work) {
        if (!work.isEmpty()) {
            queue.tell(new WorkQueue.Submit(setup.run, work));
        }
    }

    private void hear(WorkEvents.Event event) {
        if (event instanceof WorkEvents.Worked worked) {
            fitters.submitted(worked.id()).ifPresent(fit -> fitters.advance(fit, worked));
        } else if (event instanceof WorkEvents.Placed placed) {
            fitters.submitted(placed.id()).ifPresent(fit -> fitters.move(fit, Phase.STARTED));
        } else if (event instanceof WorkEvents.Requeued requeued) {
            fitters.submitted(requeued.id()).ifPresent(fit -> fitters.move(fit, Phase.WAITING));
        } else if (event instanceof WorkEvents.Finished finished) {
            finished(finished.id(), finished.answer());
        } else if (event instanceof WorkEvents.ThreadCount count) {
            threads = count.threads();
        }
    }

    private void finished(long id, Answer answer) {
        Long samples = samplesOfOwnTasks.remove(id);
        if (samples != null) {
            forecast.countSamples(samples);
            forecast.countOwnTask(samplesOfOwnTasks.size());
            plan.tell(new Fitter.Answered(id, answer));
        }
        fitters.submitted(id).ifPresent(fit -> {
            if (answer instanceof Answer.Success success && success.repeatable()) {
                fitters.move(fit, Phase.SAVING);
                unsaved.put(fit, success);
            } else {
                fitters.end(fit, answer);
            }
        });
    }

    private void save() {
        Map<FitterRecord, Answer.Success> batch = new LinkedHashMap<>();
        unsaved.entrySet().stream().limit(MOST_SAVED_AT_ONCE).forEach(fit -> batch.put(fit.getKey(), fit.getValue()));
        batch.keySet().forEach(unsaved::remove);
        saving = true;
        getContext()
                .pipeToSelf(
                        results.save(batch),
                        (done, cause) -> cause == null ? new Saved(batch) : new StoreFailed(cause));
    }

    private void saved(Map<FitterRecord, Answer.Success> batch) {
        saving = false;
        batch.forEach((fit, success) -> fitters.end(fit, Answer.of(success.result())));
    }

    private void steer(UnaryOperator<Controls> change) {
        Controls changed = change.apply(fitters.controls());
        queue.tell(new WorkQueue.Steer(setup.run, changed));
        queue.tell(new WorkQueue.Withdraw(setup.run, fitters.steer(changed)));
        announceProgress();
    }

    private void announceProgress() {
        RunEvent.RunProgressed now = forecast.describe(fitters.controls().paused(), threads);
        if (!now.equals(announced)) {
            announced = now;
            setup.events.accept(now);
        }
    }

    private void end(Answer answer) {
        queue.tell(new WorkQueue.Close(setup.run));
        if (answer instanceof Answer.Success) {
            announceProgress();
        }
        unsaved.clear();
        fitters.cancelAll();
        setup.end.accept(answer);
        ended = true;
    }

    private static Answer storeFailure(Throwable thrown) {
        Throwable cause =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        return Answer.crash(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }
}
