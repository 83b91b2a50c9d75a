package org.earshot.formats.trials;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;

/** Gives each role of a trial table its column: as the user says, by the header, or by the layout of the AMT. */
final class RoleColumns {
    // A side's roles: azimuth and elevation, lateral and polar angle, and a vector.
    private static final List<Role> TARGET = List.of(
            Role.AZI_TARGET,
            Role.ELE_TARGET,
            Role.LAT_TARGET,
            Role.POL_TARGET,
            Role.X_TARGET,
            Role.Y_TARGET,
            Role.Z_TARGET);
    private static final List<Role> RESPONSE = List.of(
            Role.AZI_RESPONSE,
            Role.ELE_RESPONSE,
            Role.LAT_RESPONSE,
            Role.POL_RESPONSE,
            Role.X_RESPONSE,
            Role.Y_RESPONSE,
            Role.Z_RESPONSE);
    /** Where a side's vector starts. */
    private static final int VECTOR = 4;
    /** For each angle, where a table that has no other puts its directions. */
    private static final List<String> ALONE = List.of(
            "on the horizon", "straight ahead, above or below", "on the horizon in front", "in the median plane");
    /** Any of these in the header of a column without a role may be the angle that seems to be missing. */
    private static final Pattern ANOTHER_ANGLE = Pattern.compile(
            ".*(azim|elev|polar|lateral|vertical|horizontal|pitch|yaw).*|(.* )?(azi?|ele?|pol|lat|phi|theta)\\d*( .*)?");
    /** The Auditory Modeling Toolbox's first eight columns. */
    private static final List<Role> AMT = List.of(Role.values()).subList(1, 9);

    /** Degrees by which two spellings of one direction may differ, each rounded to whole degrees. */
    private static final double AGREEMENT = 2;

    static final int PROBED_ROWS = 1000;

    private final TextTable table;
    private final TrialFormat format;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<String> warnings = new ArrayList<>();

    RoleColumns(TextTable table, TrialFormat format) {
        this.table = table;
        this.format = format;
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
        claimWanted(0, VECTOR, Role::mayBe);
        if (AMT.stream().noneMatch(columns::containsKey)) {
            tryAmtLayout();
        }
        claimWanted(0, VECTOR, Role::isRarely);
        claimWanted(VECTOR, TARGET.size(), Role::isRarely);
        claimNumbered(TARGET);
        claimNumbered(RESPONSE);
        if (hasVector(RESPONSE)) {
            claimWanted(VECTOR, TARGET.size(), Role::mayBe);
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

    /** Seeks these of its roles for each side that has no whole direction yet. */
    private void claimWanted(int from, int to, BiPredicate<Role, String> fits) {
        for (List<Role> side : List.of(TARGET, RESPONSE)) {
            for (Role role : side.subList(from, to)) {
                if (!isWhole(side)) {
                    claim(role, table.columns(i -> fits.test(role, table.name(i))));
                }
            }
        }
    }

    private void claimNumbered(List<Role> side) {
        List<Role> roles = side.subList(VECTOR, side.size());
        if (isWhole(side) || roles.stream().anyMatch(columns::containsKey)) {
            return;
        }
        roles.forEach(role -> claim(role, table.columns(i -> role.isNumbered(table.name(i)))));
        if (!hasVector(side) || !vector(side).looksCartesian()) {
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
        if (disagreements(TARGET).size() > allowed || disagreements(RESPONSE).size() > allowed) {
            AMT.forEach(columns::remove);
        }
    }

    /** Those of the first rows in which a side's two pairs of angles differ, apart from the lateral angle's sign. */
    private List<Integer> disagreements(List<Role> side) {
        AngleColumns spherical = pair(side, 0);
        AngleColumns interaural = pair(side, 2);
        return IntStream.range(0, Math.min(table.size(), PROBED_ROWS))
                .filter(row -> differ(spherical, interaural, row))
                .boxed()
                .toList();
    }

    private static boolean differ(AngleColumns spherical, AngleColumns interaural, int row) {
        try {
            Direction one = spherical.read(row);
            Direction other = interaural.read(row);
            return one != null && other != null && unsigned(one).angleTo(unsigned(other)) > AGREEMENT;
        } catch (InputException e) {
            return true;
        }
    }

    private static Direction unsigned(Direction direction) {
        return new Direction(direction.x(), Math.abs(direction.y()), direction.z());
    }

    Optional<Integer> find(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    private int column(Role role) {
        return Objects.requireNonNull(columns.get(role));
    }

    boolean hasRole(int column) {
        return columns.containsValue(column);
    }

    List<String> warnings() {
        return warnings;
    }

    DirectionColumns target() {
        return choose(TARGET);
    }

    DirectionColumns response() {
        return choose(RESPONSE);
    }

    /** Azimuth and elevation, unless only another form is whole or the user has named it. */
    private DirectionColumns choose(List<Role> side) {
        if (!isWhole(side)) {
            return alone(side);
        }
        if (hasVector(side) && (isNamed(side, VECTOR, side.size()) || !(has(side, 0) || has(side, 2)))) {
            return vector(side);
        }
        boolean named = isNamed(side, 2, VECTOR);
        int chosen = has(side, 2) && (named || !has(side, 0)) ? 2 : 0;
        List<Integer> rows = has(side, 0) && has(side, 2) && !named ? disagreements(side) : List.of();
        if (!rows.isEmpty()) {
            warnings.add("in row " + table.rowNumber(rows.get(0))
                    + ", " + side.get(2).column() + " and "
                    + side.get(3).column()
                    + " are not the direction that " + side.get(0).column() + " and "
                    + side.get(1).column()
                    + " give; the latter are used");
        }
        return pair(side, chosen);
    }

    /** A ring or an arc needs only one angle, if it is the same one for targets and responses. */
    private AngleColumns alone(List<Role> side) {
        List<Integer> found = present(TARGET);
        if (found.size() != 1 || found.get(0) >= VECTOR || !found.equals(present(RESPONSE))) {
            throw missing();
        }
        int angle = found.get(0);
        Angle other = Angle.values()[angle ^ 1];
        String own = "\\b" + Angle.values()[angle].spellings + "\\b";
        List<Integer> doubtful = table.columns(i -> !hasRole(i)
                && ANOTHER_ANGLE
                        .matcher(CellText.words(table.name(i)).replaceAll(own, ""))
                        .matches());
        if (!doubtful.isEmpty() && !isNamed(TARGET, 0, VECTOR)) {
            throw InputException.inOption(
                    "column",
                    missing().getMessage() + ". If one angle is all there is, say so with --column "
                            + TARGET.get(angle).column() + "=" + (column(TARGET.get(angle)) + 1));
        }
        if (side.equals(TARGET)) {
            warnings.add("it has no columns " + other.prefix + "_target and " + other.prefix
                    + "_response, so all targets and responses are taken to lie " + ALONE.get(angle));
        }
        int[] pair = {AngleColumns.ABSENT, AngleColumns.ABSENT};
        pair[angle % 2] = column(side.get(angle));
        return new AngleColumns(table, pair[0], pair[1], angle >= 2, format.unit(), format.clockwise());
    }

    private List<Integer> present(List<Role> side) {
        return IntStream.range(0, side.size())
                .filter(i -> columns.containsKey(side.get(i)))
                .boxed()
                .toList();
    }

    private boolean isNamed(List<Role> side, int from, int to) {
        return side.subList(from, to).stream().anyMatch(format.columns()::containsKey);
    }

    private boolean isWhole(List<Role> side) {
        return has(side, 0) || has(side, 2) || hasVector(side);
    }

    private boolean hasVector(List<Role> side) {
        return columns.keySet().containsAll(side.subList(VECTOR, side.size()));
    }

    private VectorColumns vector(List<Role> side) {
        return new VectorColumns(
                table,
                side.subList(VECTOR, side.size()).stream().map(this::column).toList(),
                Objects.requireNonNullElse(format.axes(), VectorAxes.USUAL));
    }

    private boolean has(List<Role> side, int pair) {
        return columns.containsKey(side.get(pair)) && columns.containsKey(side.get(pair + 1));
    }

    private AngleColumns pair(List<Role> side, int pair) {
        int first = column(side.get(pair));
        int second = column(side.get(pair + 1));
        return new AngleColumns(table, first, second, pair == 2, format.unit(), format.clockwise());
    }

    private InputException missing() {
        int first = Stream.of(TARGET, RESPONSE)
                .flatMap(side -> present(side).stream())
                .min(Integer::compare)
                .orElse(0);
        int from = Math.min(first - first % 2, VECTOR);
        int to = from == VECTOR ? TARGET.size() : from + 2;
        List<String> absent = List.of(TARGET, RESPONSE).stream()
                .filter(side -> !isWhole(side))
                .flatMap(side -> side.subList(from, to).stream())
                .filter(role -> !columns.containsKey(role))
                .map(Role::column)
                .toList();
        return InputException.inOption(
                "column",
                "no column was found for " + Phrases.list(absent) + "; "
                        + table.describeColumns() + ". Add what is missing, or say which is which, as with --column "
                        + absent.get(0) + (table.hasHeader() ? "=HEADER" : "=1")
                        + (absent.size() == 4 ? ". For a horizontal ring, the two azimuths are enough" : ""));
    }
}
