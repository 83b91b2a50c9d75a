package org.earshot.formats.trials;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.earshot.formats.text.CellText;

/** What a column of a trial table is for, and the headers by which it is known. */
public enum Role {
    PARTICIPANT(
            "(id)?(participant|subject|subj|sub|listener|observer|person|proband|teilnehmer|sujet|vp|ppt?|pid|sid)"
                    + "(id|no|nr|num|number|name|code)?",
            "id|name|user(id)?"),
    AZI_TARGET(Angle.AZIMUTH, true),
    ELE_TARGET(Angle.ELEVATION, true),
    AZI_RESPONSE(Angle.AZIMUTH, false),
    ELE_RESPONSE(Angle.ELEVATION, false),
    LAT_TARGET(Angle.LATERAL, true),
    POL_TARGET(Angle.POLAR, true),
    LAT_RESPONSE(Angle.LATERAL, false),
    POL_RESPONSE(Angle.POLAR, false);

    private static final String TARGET =
            "(target|targ|tar|tgt|trg|t|source|src|stimulus|stim|true|actual|real|presented|(loud)?speaker|ziel|cible)";
    private static final String RESPONSE = "(response|resp|res|rsp|r|answer|ans|perceived|judged|judge?ment|reported"
            + "|pointed|pointing|indicated|antwort|reponse)";

    private final Pattern usual;
    private final Pattern possible;

    Role(String usual, String possible) {
        this.usual = Pattern.compile(usual);
        this.possible = Pattern.compile(possible);
    }

    Role(Angle angle, boolean target) {
        this(eitherOrder(angle, target ? TARGET : RESPONSE), eitherOrder(angle, target ? "" : "(estimated?|est)"));
    }

    private static String eitherOrder(Angle angle, String side) {
        return "(" + side + Angle.FILLER + angle.spellings + "|" + angle.spellings + Angle.FILLER + side + ")"
                + Angle.FILLER;
    }

    /** The header that Earshot itself writes. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The role that a header plainly names. */
    public static Optional<Role> of(String header) {
        String key = CellText.key(header);
        String bare = CellText.bareKey(header);
        return Arrays.stream(values())
                .filter(role -> role.usual.matcher(key).matches()
                        || (role.usual.matcher(bare).matches() && hasOnlyUnit(header)))
                .findFirst();
    }

    /** "Azimuth (deg)" is the azimuth, but "Target azimuth (previous)" is something else. */
    private static boolean hasOnlyUnit(String header) {
        return CellText.key(header).replace(CellText.bareKey(header), "").matches("(in)?(grad|deg\\w*|rad\\w*)|\\d*");
    }

    /** Whether a header has this role where no other plainly does: "id", or "azimuth" beside "response azimuth". */
    boolean mayBe(String header) {
        return possible.matcher(CellText.bareKey(header)).matches();
    }
}
