package org.earshot.runtime;

import org.earshot.work.Failure;

/** A whole run ended without a result. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Failure.Kind kind;

    public RunFailedException(Failure failure) {
        super(failure.message());
        this.kind = failure.kind();
    }

    public Failure failure() {
        return new Failure(kind, String.valueOf(getMessage()));
    }
}
