package org.earshot.runtime;

import java.util.concurrent.CompletionStage;

/**
 * A plan that is being carried out. The controls return at once, take effect when the tasks under way end, are safe to
 * repeat, and do nothing after the end.
 */
public interface Run<T> {
    /** Fails with a {@link RunFailedException}, also when the run is cancelled. */
    CompletionStage<T> result();

    void pause();

    /** Participants who were paused one by one stay paused. */
    void resume();

    void cancel();

    void pause(String participant);

    void resume(String participant);

    /** The participant's unfinished and future fitters fail as cancelled, and the plan goes on. */
    void cancel(String participant);

    void prioritise(Priority priority);
}
