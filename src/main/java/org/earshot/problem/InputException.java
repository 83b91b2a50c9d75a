package org.earshot.problem;

import org.jspecify.annotations.Nullable;

/**
 * Bad input or usage. The message is shown to the user as it is, so it names the cause, the place and the fix. Trying
 * again cannot help.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String option;

    public InputException(String message) {
        this(null, message);
    }

    private InputException(@Nullable String option, String message) {
        super(message);
        this.option = option;
    }

    /** A fault in the value of one option, so that a form can show it beside the field. */
    public static InputException inOption(String option, String message) {
        return new InputException(option, message);
    }

    /** The same fault, with the file or other place that it was found in put in front. */
    public InputException at(String place) {
        return new InputException(option, place + ": " + getMessage());
    }

    public @Nullable String option() {
        return option;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
