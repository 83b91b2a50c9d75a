package org.earshot.runtime.node;

import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/** How a task, a fitter or a run ended. */
public sealed interface Answer {
    /**
     * @param repeatable false if a crash or a cancellation helped to shape it, so that another try may give another
     *     result and this one must not be stored
     * @param encoded the result as it came from another node, which spares the store encoding it again
     */
    record Success(Object result, boolean repeatable, byte @Nullable [] encoded) implements Answer {}

    record Failed(Failure failure) implements Answer {}

    static Answer cancelled() {
        return new Failed(new Failure(Failure.Kind.CANCELLED, "cancelled"));
    }

    static Answer of(Object result) {
        return new Success(result, true, null);
    }

    static Answer crash(String message) {
        return new Failed(new Failure(Failure.Kind.INTERNAL, message));
    }

    default boolean crashed() {
        return this instanceof Failed failed && failed.failure().kind() == Failure.Kind.INTERNAL;
    }

    default boolean repeatable() {
        return this instanceof Failed failed && failed.failure().kind() == Failure.Kind.INPUT;
    }
}
