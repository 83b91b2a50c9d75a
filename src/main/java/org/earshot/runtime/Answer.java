package org.earshot.runtime;

import org.earshot.work.Failure;

/** How a task, a fitter or a run ended. */
sealed interface Answer {
    /**
     * @param repeatable false if a crash or a cancellation helped to shape it, so that another try may give another
     *     result and this one must not be stored
     */
    record Success(Object result, boolean repeatable) implements Answer {}

    record Failed(Failure failure) implements Answer {}

    static Answer cancelled() {
        return new Failed(new Failure(Failure.Kind.CANCELLED, "cancelled"));
    }

    static Answer of(Object result) {
        return new Success(result, true);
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
