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
    POL_RESPONSE(Angle.POLAR, false),
    X_TARGET('x', true),
    Y_TARGET('y', true),
    Z_TARGET('z', true),
    X_RESPONSE('x', false),
    Y_RESPONSE('y', false),
    Z_RESPONSE('z', false);

    private static final String TARGET =
            "(target|targ|tar|tgt|trg|t|source|src|stimulus|stim|true|actual|real|presented|(loud)?speaker|ziel|cible)";
    private static final String RESPONSE = "(response|resp|res|rsp|r|answer|ans|perceived|judged|judge?ment|reported"
            + "|pointed|pointing|indicated|antwort|reponse)";

    // These may mean something else, such as a model's prediction, so they count only where no column above is found.
    private static final String RARE_TARGET = "(" + TARGET
            + "|(ground)?truth|gt|ref(erence)?|correct|expected|nominal|physical|orig(inal)?|played|sound|spk|spkr|ls|spawn|goal|soll|quelle)";
    private static final String RARE_RESPONSE = "(" + RESPONSE
            + "|est(imated?|imation)?|pred(icted|iction)?|hit|guess(ed)?|chosen|choice|select(ed|ion)|heard|locali[sz](ed|ation)|point(er)?|click(ed)?|reply|perc(ept)?|subjective|subj(ect)?|participant|listener|user|human|ist)";
    private static final String VECTOR_FILLER = "(position|pos|direction|dir|vector|vec|cartesian|cart|xyz|coords?)*";
    private static final String NOTHING = "(?!)";
    private static final Pattern LENGTH = Pattern.compile(".*[(\\[]([cm]?m|met(re|er)s?)[)\\]]");

    private final Pattern usual;
    private final Pattern possible;
    private final Pattern rare;
    private final Pattern numbered;

    Role(String usual, String possible) {
        this(usual, possible, NOTHING, NOTHING);
    }

    Role(Angle angle, boolean target) {
        this(
                eitherOrder(angle.spellings, Angle.FILLER, target ? TARGET : RESPONSE),
                eitherOrder(angle.spellings, Angle.FILLER, target ? "" : "(estimated?|est)"),
                eitherOrder(angle.spellings, Angle.FILLER, target ? RARE_TARGET : RARE_RESPONSE),
                NOTHING);
    }

    Role(char axis, boolean target) {
        this(
                eitherOrder("" + axis, VECTOR_FILLER, target ? "target" : "response"),
                target ? "" + axis : NOTHING,
                eitherOrder("" + axis, VECTOR_FILLER, target ? RARE_TARGET : RARE_RESPONSE),
                (target ? RARE_TARGET : RARE_RESPONSE) + VECTOR_FILLER + (axis - 'x' + 1));
    }

    Role(String usual, String possible, String rare, String numbered) {
        this.usual = Pattern.compile(usual);
        this.possible = Pattern.compile(possible);
        this.rare = Pattern.compile(rare);
        this.numbered = Pattern.compile(numbered);
    }

    private static String eitherOrder(String coordinate, String filler, String side) {
        return "(" + side + filler + coordinate + "|" + coordinate + filler + side + ")" + filler;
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

    /** Whether a header has this role by one of the rarer words, such as "pred" or "truth". */
    boolean isRarely(String header) {
        return rare.matcher(CellText.bareKey(header)).matches()
                && (hasOnlyUnit(header) || LENGTH.matcher(header).matches());
    }

    /** Whether it is this one of three numbered columns, "target_1" to "target_3", as MATLAB splits a matrix. */
    boolean isNumbered(String header) {
        return numbered.matcher(CellText.key(header)).matches();
    }

    /** Whether a header says enough to tell the row of headers from titles. */
    static boolean isTelling(String header) {
        return of(header).isPresent()
                || Arrays.stream(values()).anyMatch(role -> role.isRarely(header) || role.isNumbered(header));
    }
}
