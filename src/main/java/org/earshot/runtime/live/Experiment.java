package org.earshot.runtime.live;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AskPattern;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Step;
import org.earshot.runtime.Engine;
import org.earshot.work.Workspace;

/** Turns calls into messages to an experiment's actor. Safe for many threads. */
public final class Experiment {
    private static final String DISPATCHER = "earshot.live-dispatcher";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /**
     * @param workspace for the little that is not worth a task
     * @param idle after this long without a request, the lattice's memory is freed until it is needed again
     */
    public record Surroundings(
            Protocol protocol, Engine engine, Workspace workspace, ExperimentObserver observer, Duration idle) {}

    private final ActorRef<ExperimentActor.Message> actor;
    private final Engine engine;

    /** Starts the actor, which does nothing until it is called. */
    public Experiment(String id, Surroundings around, ExperimentSnapshot snapshot) {
        this.engine = around.engine();
        this.actor = engine.system()
                .systemActorOf(
                        ExperimentActor.create(around, snapshot),
                        "experiment-" + id,
                        DispatcherSelector.fromConfig(DISPATCHER));
    }

    /** A response or a control. It is on disk, with the estimate and the target that follow, when this completes. */
    public CompletionStage<ExperimentSnapshot> submit(Step request) {
        return AskPattern.<ExperimentActor.Message, ExperimentSnapshot>askWithStatus(
                actor,
                replyTo -> new ExperimentActor.Submit(request, replyTo),
                PATIENCE,
                engine.system().scheduler());
    }

    /** Prepares the experiment, unless it is ready or over. */
    public void wake() {
        actor.tell(new ExperimentActor.Wake());
    }

    /** The observer is not called after this completes. */
    public CompletionStage<ExperimentSnapshot> dismiss() {
        return AskPattern.ask(
                actor, ExperimentActor.Dismiss::new, PATIENCE, engine.system().scheduler());
    }
}
