package org.earshot.command.listeners;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.AngleUnit;
import org.earshot.formats.trials.Role;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.VectorAxes;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;

/** The options of every command that reads a trial table. */
public final class TrialOptions {
    private static final String CLOCKWISE = "clockwise";

    public static final Option<String> TRIALS = Option.file(
                    "trials", FileKind.TRIALS, "The table of targets and responses, as CSV, TSV, xlsx or mat.")
            .with(Trait.REQUIRED, Trait.POSITIONAL);
    public static final Option<String> PARTICIPANT = Option.text(
                    "participant", "Only these participants. For a table without that column, the listener's id.")
            .with(Trait.MANY);
    static final Option<String> WHERE = Option.text(
                    "where", "Only the rows with COLUMN=VALUE, COLUMN=ONE,OTHER or COLUMN!=VALUE.")
            .with(Trait.MANY);
    static final Option<String> COLUMN = Option.text(
                    "column",
                    "ROLE=HEADER for a column that is not recognised. The roles are participant, azi_target,"
                            + " ele_target, azi_response and ele_response, with lat_ and pol_, or x_, y_ and z_, for azi_ and ele_.")
            .with(Trait.MANY, Trait.ADVANCED);
    static final Option<AngleUnit> ANGLES = Option.choice(
                    "angles", AngleUnit.class, "The unit of the table's angles; degrees unless its headers say (rad).")
            .with(Trait.ADVANCED);
    static final Option<String> AZIMUTH = Option.choice(
                    "azimuth",
                    List.of("counterclockwise", CLOCKWISE),
                    word -> word,
                    "How the table's azimuths and lateral angles run: counterclockwise has +90° on the left.")
            .byDefault("counterclockwise")
            .with(Trait.ADVANCED);
    static final Option<String> AXES = Option.text(
                    "axes", "Where the table's x, y and z point, if not front,left,up. Unity's are right,up,front.")
            .with(Trait.ADVANCED);

    static final Option<String> SHEET = Option.text(
                    "sheet", "The sheet of a workbook, or the variable of a MATLAB file, if several hold trials.")
            .with(Trait.ADVANCED);

    /** What reads and selects trials. {@link Listeners#OPTIONS} adds what a model needs. */
    public static final List<Option<?>> ALL = List.of(TRIALS, PARTICIPANT, WHERE, COLUMN, ANGLES, AZIMUTH, AXES, SHEET);

    private TrialOptions() {}

    public static TrialFormat format(Arguments arguments) {
        return new TrialFormat(
                columns(arguments),
                arguments.find(ANGLES).orElse(null),
                arguments.get(AZIMUTH).equals(CLOCKWISE),
                arguments.find(SHEET).orElse(null),
                arguments.find(AXES).map(TrialOptions::axes).orElse(null));
    }

    private static VectorAxes axes(String text) {
        return VectorAxes.parse(text)
                .orElseThrow(() -> AXES.refuse(
                        "takes one each of front or back, left or right, and up or down, in the order of x, y and z, not "
                                + Phrases.quote(text)));
    }

    private static Map<Role, String> columns(Arguments arguments) {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (String pair :
                arguments.all(COLUMN).stream().flatMap(TrialOptions::pairs).toList()) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw COLUMN.refuse("takes ROLE=HEADER, such as azi_target=SpeakerAz, not " + Phrases.quote(pair));
            }
            Optional<Role> first = Role.of(sides[0]);
            Role role = first.or(() -> Role.of(sides[1]))
                    .orElseThrow(() -> COLUMN.refuse("has no role " + Phrases.quote(sides[0]) + "; the roles are "
                            + Phrases.list(
                                    Arrays.stream(Role.values())
                                            .map(Role::column)
                                            .toList(),
                                    Role.values().length)));
            if (columns.put(role, sides[first.isPresent() ? 1 : 0]) != null) {
                throw COLUMN.refuse("gives " + role.column() + " twice; keep one");
            }
        }
        return columns;
    }

    /** "a=b,c=d" is two pairs, but "a=b,c" is one. */
    static Stream<String> pairs(String text) {
        String[] parts = text.split(",", -1);
        return Arrays.stream(parts).allMatch(part -> part.contains("=")) ? Arrays.stream(parts) : Stream.of(text);
    }
}
