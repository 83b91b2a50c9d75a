package org.earshot.model;

import org.jspecify.annotations.Nullable;

/** What a listener expects before hearing anything. */
public record Prior(Kind kind, @Nullable String fileHash) {
    public static final Prior HORIZON = new Prior(Kind.HORIZON, null);
    public static final Prior UNIFORM = new Prior(Kind.UNIFORM, null);

    public enum Kind {
        /** Normal in elevation, with a width of {@code sigma_prior} around {@code prior_centre}. */
        HORIZON,
        UNIFORM,
        /** Each grid point has the weight of the nearest direction in a file. */
        FILE
    }

    public static Prior ofFile(String hash) {
        return new Prior(Kind.FILE, hash);
    }

    /** Whether the parameter does anything under this prior. */
    public boolean leavesRoleFor(Parameter parameter) {
        return kind == Kind.HORIZON || parameter.part() != Parameter.Part.PRIOR;
    }
}
