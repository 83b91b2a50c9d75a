package org.earshot.work;

import org.earshot.problem.DamageException;
import org.earshot.problem.InputException;

/** Why a task or an algorithm gave no result, in words for the user. */
public record Failure(Kind kind, String message) {
    public enum Kind {
        /** The user's to fix; trying again cannot help. */
        INPUT,
        CANCELLED,
        /** A crash; trying again may help. */
        INTERNAL
    }

    public static Failure of(Throwable thrown) {
        if (thrown instanceof InputException input) {
            return new Failure(Kind.INPUT, input.getMessage());
        }
        if (thrown instanceof DamageException damage) {
            return new Failure(Kind.INTERNAL, damage.getMessage());
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure(Kind.INTERNAL, "out of memory; give Java more, as with EARSHOT_OPTS=-Xmx4g");
        }
        return new Failure(Kind.INTERNAL, "internal error, please report it: " + thrown);
    }
}
