package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.stream.OverflowStrategy;
import akka.stream.javadsl.Sink;
import akka.stream.typed.javadsl.ActorSource;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * Carries a run's events to its listener. While the listener is busy they gather in a batch, where newer progress
 * replaces older; so the batch grows with the number of fitters, and not with time.
 */
final class EventStream {
    private EventStream() {}

    static Consumer<RunEvent> to(Consumer<RunEvent> listener, Executor listenerThreads, ActorSystem<?> system) {
        // Conflation takes each event at once, so the source's buffer stays empty.
        ActorRef<RunEvent> entrance = ActorSource.<RunEvent>actorRef(
                        event -> false, event -> Optional.empty(), Integer.MAX_VALUE, OverflowStrategy.fail())
                .takeWhile(event -> !(event instanceof RunEvent.Ended), true)
                .conflateWithSeed(event -> add(new LinkedHashMap<>(), event), EventStream::add)
                .to(Sink.foreachAsync(
                        1, batch -> CompletableFuture.runAsync(() -> deliver(batch, listener), listenerThreads)))
                .run(system);
        return entrance::tell;
    }

    private static Map<Object, RunEvent> add(Map<Object, RunEvent> batch, RunEvent event) {
        Object subject = subjectOf(event);
        batch.remove(subject);
        batch.put(subject, event);
        return batch;
    }

    /** Events with equal subjects replace each other. */
    private static Object subjectOf(RunEvent event) {
        if (event instanceof RunEvent.FitterProgressed progressed) {
            return progressed.fitter();
        }
        return event instanceof RunEvent.RunProgressed ? RunEvent.RunProgressed.class : new Object();
    }

    private static void deliver(Map<Object, RunEvent> batch, Consumer<RunEvent> listener) {
        for (RunEvent event : batch.values()) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(EventStream.class).warn("a run's listener failed: {}", e.toString());
            }
        }
    }
}
