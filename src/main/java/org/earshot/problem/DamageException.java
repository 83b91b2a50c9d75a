package org.earshot.problem;

/** Something stored is not what was written. The message is shown as it is, so it names the thing and the remedy. */
public final class DamageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public DamageException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
