package org.earshot.runtime;

import org.earshot.store.Release;
import org.earshot.work.Failure;
import org.earshot.work.Records;
import org.jspecify.annotations.Nullable;

/**
 * What the server and a worker say to each other. Any message may be lost, and none does harm by coming twice. Actors
 * are named by their paths. {@link Hello} and {@link Refused} never change, so that any two versions can part politely.
 */
sealed interface Wire {
    /** Nodes work together only if this is equal. Its last number is the version of these messages. */
    static String release() {
        return Release.version() + " (" + Records.ARITHMETIC_VERSION + ".1)";
    }

    /** @param profile an encoded {@link NodeCapacity.Profile} */
    record Hello(String release, String agent, byte[] profile) implements Wire {}

    record Refused(String reason) implements Wire {}

    record Welcome(String envoy) implements Wire {}

    /** The worker has been drained, and should not come back. */
    record Dismissed() implements Wire {}

    record Assign(long ticket, String taskClass, SplitBytes task) implements Wire {}

    /** It has a result or a failure. */
    record Done(
            long ticket,
            long nanos,
            @Nullable SplitBytes result,
            @Nullable Failure failure) implements Wire {}

    /** Asks about a task that has not been answered. */
    record Remind(long ticket) implements Wire {}

    /** The worker does not hold this task: it, or its answer, was lost. */
    record Missing(long ticket) implements Wire {}

    record FetchFile(String hash, String replyTo) implements Wire {}

    record FileContent(SplitBytes content) implements Wire {}
}
