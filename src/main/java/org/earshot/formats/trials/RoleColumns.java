package org.earshot.formats.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.formats.trials.SideColumns.Form;
import org.earshot.problem.InputException;

/** Gives each role of a trial table its column: as the user says, by the header, or by the layout of the AMT. */
final class RoleColumns {
    /** Any of these in the header of a column without a role may be the angle that seems to be missing. */
    private static final Pattern ANOTHER_ANGLE = Pattern.compile(
            ".*(azim|elev|polar|lateral|vertical|horizontal|pitch|yaw).*|(.* )?(azi?|ele?|pol|lat|phi|theta)\\d*( .*)?");
    /** The Auditory Modeling Toolbox's first eight columns. */
    private static final List<Role> AMT = List.of(Role.values()).subList(1, 9);

    static final int PROBED_ROWS = 1000;

    private final TextTable table;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final SideColumns target;
    private final SideColumns response;
    private final List<String> warnings = new ArrayList<>();

    RoleColumns(TextTable table, TrialFormat format) {
        this.table = table;
        target = new SideColumns(table, format, columns, "target");
        response = new SideColumns(table, format, columns, "response");
        for (Role role : Role.values()) {
            String name = format.columns().get(role);
            if (name != null) {
                assign(role, name);
            }
        }
        List<Optional<Role>> plain = IntStream.range(0, table.width())
                .mapToObj(i -> Role.of(table.name(i)))
                .toList();
        for (Role role : List.of(Role.values()).subList(0, 1 + AMT.size())) {
            claim(role, table.columns(i -> plain.get(i).equals(Optional.of(role))));
        }
        claim(
                Role.PARTICIPANT,
                table.columns(i ->
                        !columns.containsKey(Role.PARTICIPANT) && Role.PARTICIPANT.mayBe(table.name(i)) && repeats(i)));
        claimWanted(Role::mayBe, Form.SPHERICAL, Form.INTERAURAL);
        if (AMT.stream().noneMatch(columns::containsKey)) {
            tryAmtLayout();
        }
        claimWanted(Role::isRarely, Form.values());
        claimNumbered(target);
        claimNumbered(response);
        if (response.has(Form.VECTOR)) {
            claimWanted(Role::mayBe, Form.VECTOR);
        }
        if (!columns.containsKey(Role.PARTICIPANT)) {
            table.columns(i -> !hasRole(i) && Role.PARTICIPANT.mayBe(table.name(i)) && recurs(probe(i)))
                    .forEach(i -> warnings.add("the column " + Phrases.quote(table.name(i))
                            + " is taken to count trials, so all rows are one listener's; if it names people, add"
                            + " --column participant=" + (i + 1)));
        }
    }

    private void assign(Role role, String name) {
        try {
            int column = table.column(name);
            if (columns.containsValue(column)) {
                throw new InputException(Phrases.quote(name) + " is given two roles");
            }
            columns.put(role, column);
        } catch (InputException e) {
            throw InputException.inOption("column", "--column " + role.column() + ": " + e.getMessage());
        }
    }

    private void claim(Role role, List<Integer> candidates) {
        List<Integer> free =
                candidates.stream().filter(i -> !columns.containsValue(i)).toList();
        if (columns.containsKey(role) || free.isEmpty()) {
            return;
        }
        if (free.size() > 1) {
            String name = table.name(free.get(0));
            String choice = table.named(name).size() == 1 && name.matches("[\\w.]+") ? name : "" + (free.get(0) + 1);
            throw InputException.inOption(
                    "column",
                    "the columns " + table.list(free) + " could each be " + role.column()
                            + "; choose one, as with --column " + role.column() + "=" + choice);
        }
        columns.put(role, free.get(0));
    }

    /** Seeks the roles of these forms for each side that has no whole direction yet. */
    private void claimWanted(BiPredicate<Role, String> fits, Form... forms) {
        for (Form form : forms) {
            for (SideColumns side : List.of(target, response)) {
                for (Role role : side.roles(form)) {
                    claim(role, side.isWhole() ? List.of() : table.columns(i -> fits.test(role, table.name(i))));
                }
            }
        }
    }

    private void claimNumbered(SideColumns side) {
        if (side.isWhole() || side.hasPartOf(Form.VECTOR)) {
            return;
        }
        List<Role> roles = side.roles(Form.VECTOR);
        roles.forEach(role -> claim(role, table.columns(i -> role.isNumbered(table.name(i)))));
        if (!side.has(Form.VECTOR) || !side.vector().looksCartesian()) {
            roles.forEach(columns::remove);
        }
    }

    /** An "id" names people if it mostly stays the same from row to row, or is text that repeats; else it counts trials. */
    private boolean repeats(int column) {
        List<String> ids = probe(column);
        long stays = IntStream.range(1, ids.size())
                .filter(row -> ids.get(row).equals(ids.get(row - 1)))
                .count();
        return 2 * stays >= ids.size() - 1 || (!CellText.isNumber(ids.get(0)) && recurs(ids));
    }

    private static boolean recurs(List<String> ids) {
        return ids.stream().distinct().count() <= ids.size() / 2;
    }

    private List<String> probe(int column) {
        return IntStream.range(0, Math.min(table.size(), PROBED_ROWS))
                .mapToObj(row -> table.cell(row, column))
                .toList();
    }

    /** Without headers, only the agreement of its two sets of angles shows that a matrix has this layout. */
    private void tryAmtLayout() {
        int first = table.hasHeader() && table.name(0).equals("1") && table.width() > AMT.size() ? 1 : 0;
        if (table.width() < AMT.size()) {
            return;
        }
        AMT.forEach(role -> columns.put(role, first + AMT.indexOf(role)));
        int allowed = Math.min(table.size(), PROBED_ROWS) / 10;
        if (target.disagreements().size() > allowed || response.disagreements().size() > allowed) {
            AMT.forEach(columns::remove);
        }
    }

    Optional<Integer> find(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    boolean hasRole(int column) {
        return columns.containsValue(column);
    }

    List<String> warnings() {
        return warnings;
    }

    /** The target's columns, then the response's. */
    List<DirectionColumns> directions() {
        if (target.isWhole() && response.isWhole()) {
            return List.of(target.directions(warnings), response.directions(warnings));
        }
        // A ring or an arc needs only one angle, if it is the same one for targets and responses.
        Angle angle = target.soleAngle()
                .filter(sole -> response.soleAngle().equals(Optional.of(sole)))
                .orElseThrow(() -> missing(""));
        Form form = target.hasPartOf(Form.SPHERICAL) ? Form.SPHERICAL : Form.INTERAURAL;
        if (!target.isNamed(form)
                && !table.columns(i -> !hasRole(i) && mayBeAnotherAngle(table.name(i), angle))
                        .isEmpty()) {
            int column = target.roles(form).stream()
                    .flatMap(role -> find(role).stream())
                    .findFirst()
                    .orElseThrow();
            throw missing(
                    ". If one angle is all there is, say so with --column " + angle.prefix + "_target=" + (column + 1));
        }
        warnings.add(
                "it has no columns " + Phrases.list(absent(form)) + ", so all targets and responses are taken to lie "
                        + switch (angle) {
                            case AZIMUTH -> "on the horizon";
                            case ELEVATION -> "straight ahead, above or below";
                            case LATERAL -> "on the horizon in front";
                            case POLAR -> "in the median plane";
                        });
        return List.of(target.angles(form), response.angles(form));
    }

    private static boolean mayBeAnotherAngle(String header, Angle angle) {
        return ANOTHER_ANGLE
                .matcher(CellText.words(header).replaceAll("\\b" + angle.spellings + "\\b", ""))
                .matches();
    }

    private List<String> absent(Form form) {
        return Stream.of(target, response)
                .filter(side -> !side.isWhole())
                .flatMap(side -> side.roles(form).stream())
                .filter(role -> !columns.containsKey(role))
                .map(Role::column)
                .toList();
    }

    private InputException missing(String advice) {
        List<String> absent = absent(Arrays.stream(Form.values())
                .filter(form -> target.hasPartOf(form) || response.hasPartOf(form))
                .findFirst()
                .orElse(Form.SPHERICAL));
        return InputException.inOption(
                "column",
                "no column was found for " + Phrases.list(absent) + "; "
                        + table.describeColumns() + ". Add what is missing, or say which is which, as with --column "
                        + absent.get(0) + (table.hasHeader() ? "=HEADER" : "=1")
                        + (absent.size() == 4 ? ". For a horizontal ring, the two azimuths are enough" : advice));
    }
}
