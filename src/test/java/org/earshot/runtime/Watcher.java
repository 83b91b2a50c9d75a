package org.earshot.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.earshot.runtime.RunEvent.FitterChanged;

/** A listener that a test can wait on. */
public final class Watcher implements Consumer<RunEvent> {
    private final BlockingQueue<RunEvent> unread = new LinkedBlockingQueue<>();
    private final List<RunEvent> read = new ArrayList<>();

    @Override
    public void accept(RunEvent event) {
        unread.add(event);
    }

    /** Reads on to the next such event. */
    public <E extends RunEvent> E await(Class<E> type, Predicate<E> which) throws InterruptedException {
        while (true) {
            RunEvent event = unread.poll(30, TimeUnit.SECONDS);
            assertThat(event).as("another event after %s", read).isNotNull();
            read.add(event);
            if (type.isInstance(event) && which.test(type.cast(event))) {
                return type.cast(event);
            }
        }
    }

    public FitterChanged await(String participant, RunState state) throws InterruptedException {
        return await(
                FitterChanged.class,
                change -> change.fitter().participant().equals(participant) && change.state() == state);
    }

    public RunEvent.Ended awaitEnd() throws InterruptedException {
        return await(RunEvent.Ended.class, any -> true);
    }

    public <E extends RunEvent> List<E> seen(Class<E> type) {
        return read.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public List<RunState> states(String participant) {
        return seen(FitterChanged.class).stream()
                .filter(change -> change.fitter().participant().equals(participant))
                .map(FitterChanged::state)
                .toList();
    }
}
