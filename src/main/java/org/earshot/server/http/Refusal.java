package org.earshot.server.http;

/** A request that is turned down for another reason than bad input, which is an {@code InputException}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** Completes the sentence "there is no …". */
    public static Refusal missing(String what) {
        return new Refusal(404, "there is no " + what);
    }

    public static Refusal conflict(String detail) {
        return new Refusal(409, detail);
    }

    /** Says which setting to raise. */
    public static Refusal pastLimit(int status, String detail, String setting) {
        return new Refusal(status, detail + "; the limit is earshot.server." + setting + " in application.conf");
    }

    public int status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
