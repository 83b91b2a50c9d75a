package org.earshot.runtime.supervision;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.earshot.runtime.RunEvent;
import org.slf4j.LoggerFactory;

/**
 * Carries a run's events to its listener. While the listener is busy they gather in a batch, where newer progress
 * replaces older; so the batch grows with the number of fitters, and not with time.
 */
final class EventStream implements Consumer<RunEvent> {
    private final Consumer<RunEvent> listener;
    private final Executor listenerThreads;
    private Map<Object, RunEvent> batch = new LinkedHashMap<>();
    private boolean delivering;

    EventStream(Consumer<RunEvent> listener, Executor listenerThreads) {
        this.listener = listener;
        this.listenerThreads = listenerThreads;
    }

    @Override
    public synchronized void accept(RunEvent event) {
        Object subject = subjectOf(event);
        batch.remove(subject);
        batch.put(subject, event);
        if (!delivering) {
            delivering = true;
            listenerThreads.execute(this::deliver);
        }
    }

    /** Events with equal subjects replace each other. */
    private static Object subjectOf(RunEvent event) {
        if (event instanceof RunEvent.FitterProgressed progressed) {
            return progressed.fitter();
        }
        return event instanceof RunEvent.RunProgressed ? RunEvent.RunProgressed.class : new Object();
    }

    private void deliver() {
        for (Collection<RunEvent> events = take(); !events.isEmpty(); events = take()) {
            for (RunEvent event : events) {
                try {
                    listener.accept(event);
                } catch (RuntimeException | Error e) {
                    LoggerFactory.getLogger(EventStream.class).warn("a run's listener failed: {}", e.toString());
                }
            }
        }
    }

    private synchronized Collection<RunEvent> take() {
        Collection<RunEvent> events = batch.values();
        batch = new LinkedHashMap<>();
        delivering = !events.isEmpty();
        return events;
    }
}
