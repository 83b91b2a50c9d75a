package org.earshot.inference.live.history;

/** A request that does not fit where the experiment stands. The message is for the user. */
public final class OutOfTurnException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfTurnException(String message) {
        super(message, null, false, false);
    }
}
