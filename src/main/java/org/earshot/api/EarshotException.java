package org.earshot.api;

import org.earshot.problem.InputException;
import org.earshot.work.Failure;

/** There is no result. The message is the terminal's: it is meant for the user, and spells options as flags. */
public final class EarshotException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether a file or an option is at fault. */
    private final boolean badInput;

    EarshotException(InputException cause) {
        this(Failure.of(cause));
    }

    EarshotException(Failure failure) {
        super(failure.message());
        this.badInput = failure.kind() == Failure.Kind.INPUT;
    }

    /**
     * Says whose fault it is.
     *
     * @return true if a file or an option must be mended, and false if trying again may help
     */
    public boolean isBadInput() {
        return badInput;
    }
}
