package org.earshot.runtime.supervision;

import akka.actor.typed.ActorRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.earshot.runtime.Controls;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Fitter;
import org.earshot.runtime.queue.WorkEvents;
import org.earshot.runtime.supervision.FitterRecord.Phase;
import org.earshot.work.PlanProgress;

/** A run's fitters. It tells the listener of every change, keeps the forecast up to date, and answers the run's plan. */
final class FitterRegistry {
    private final Map<String, FitterRecord> byKey = new LinkedHashMap<>();
    private final Map<Long, FitterRecord> byRequest = new HashMap<>();
    private final Consumer<RunEvent> events;
    private final TimeForecast forecast;
    private final ActorRef<Fitter.Answered> plan;
    private Controls controls;

    FitterRegistry(
            Controls controls, Consumer<RunEvent> events, TimeForecast forecast, ActorRef<Fitter.Answered> plan) {
        this.controls = controls;
        this.events = events;
        this.forecast = forecast;
        this.plan = plan;
    }

    Controls controls() {
        return controls;
    }

    /** Has the request answered when its fit ends, or now if it has. Returns the fit if it is new to the run. */
    Optional<FitterRecord> ask(Fitter.Named named) {
        FitterRecord known = byKey.get(named.key());
        if (known != null && known.answer != null) {
            plan.tell(new Fitter.Answered(named.id(), known.answer));
        } else if (known != null) {
            known.askers.add(named.id());
        } else {
            FitterRecord fit = new FitterRecord(named);
            fit.askers.add(named.id());
            byKey.put(named.key(), fit);
            byRequest.put(fit.request, fit);
            forecast.countNamed();
            announce(fit);
            return Optional.of(fit);
        }
        return Optional.empty();
    }

    /** Nothing if it has been cancelled meanwhile. */
    Optional<FitterRecord> submitted(long request) {
        return Optional.ofNullable(byRequest.get(request)).filter(FitterRecord::isSubmitted);
    }

    void move(FitterRecord fit, Phase phase) {
        fit.phase = phase;
        announce(fit);
    }

    void advance(FitterRecord fit, WorkEvents.Worked worked) {
        // A fit that starts again draws the same samples, which count once.
        forecast.countSamples(Math.max(0, worked.samples() - fit.samples));
        fit.samples = Math.max(fit.samples, worked.samples());
        PlanProgress progress = worked.progress();
        if (progress != null) {
            forecast.advance(fit.fraction, progress.fraction());
            fit.fraction = progress.fraction();
            events.accept(new RunEvent.FitterProgressed(fit.id, progress, worked.samples()));
        }
    }

    /** Returns the requests of the fits that this cancels. A finished fit is not taken back. */
    List<Long> steer(Controls changed) {
        controls = changed;
        List<Long> cancelled = new ArrayList<>();
        for (FitterRecord fit : byKey.values()) {
            if (fit.isSubmitted() && fit.isCancelledBy(controls)) {
                end(fit, Answer.cancelled());
                cancelled.add(fit.request);
            }
            announce(fit);
        }
        return cancelled;
    }

    void end(FitterRecord fit, Answer answer) {
        if (fit.phase == Phase.ENDED) {
            return;
        }
        forecast.countEnded(fit.fraction, fit.phase == Phase.LOOKING_UP || fit.phase == Phase.WAITING);
        fit.answer = answer;
        move(fit, Phase.ENDED);
        fit.askers.forEach(request -> plan.tell(new Fitter.Answered(request, answer)));
        fit.askers.clear();
    }

    void cancelAll() {
        byKey.values().forEach(fit -> end(fit, Answer.cancelled()));
    }

    private void announce(FitterRecord fit) {
        RunEvent.FitterChanged now = fit.describe(controls);
        if (now.state() != fit.announced) {
            fit.announced = now.state();
            events.accept(now);
        }
    }
}
