package org.earshot.formats.trials;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;

/** Gives each role of a trial table its column: as the user says, by the header, or by the layout of the AMT. */
final class RoleColumns {
    private static final List<Role> TARGET =
            List.of(Role.AZI_TARGET, Role.ELE_TARGET, Role.LAT_TARGET, Role.POL_TARGET);
    private static final List<Role> RESPONSE =
            List.of(Role.AZI_RESPONSE, Role.ELE_RESPONSE, Role.LAT_RESPONSE, Role.POL_RESPONSE);
    /** The Auditory Modeling Toolbox's first eight columns. */
    private static final List<Role> AMT = List.of(Role.values()).subList(1, 9);

    /** Degrees by which two spellings of one direction may differ, each rounded to whole degrees. */
    private static final double AGREEMENT = 2;

    private static final int PROBED_ROWS = 1000;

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
        for (Role role : Role.values()) {
            claim(role, table.columns(i -> plain.get(i).equals(Optional.of(role))));
        }
        for (Role role : Role.values()) {
            if (isStillWanted(role)) {
                claim(role, table.columns(i -> role.mayBe(table.name(i)) && (role != Role.PARTICIPANT || repeats(i))));
            }
        }
        if (AMT.stream().noneMatch(columns::containsKey)) {
            tryAmtLayout();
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

    private boolean isStillWanted(Role role) {
        List<Role> side = TARGET.contains(role) ? TARGET : RESPONSE;
        return role == Role.PARTICIPANT || !(has(side, 0) || has(side, 2));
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
        DirectionColumns spherical = pair(side, 0);
        DirectionColumns interaural = pair(side, 2);
        return IntStream.range(0, Math.min(table.size(), PROBED_ROWS))
                .filter(row -> differ(spherical, interaural, row))
                .boxed()
                .toList();
    }

    private static boolean differ(DirectionColumns spherical, DirectionColumns interaural, int row) {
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

    /** Azimuth and elevation, unless only the other pair is whole or the user has named it. */
    private DirectionColumns choose(List<Role> side) {
        if (!has(side, 0) && !has(side, 2)) {
            throw missing();
        }
        boolean named = side.subList(2, 4).stream().anyMatch(format.columns()::containsKey);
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

    private boolean has(List<Role> side, int pair) {
        return columns.containsKey(side.get(pair)) && columns.containsKey(side.get(pair + 1));
    }

    private DirectionColumns pair(List<Role> side, int pair) {
        int first = Objects.requireNonNull(columns.get(side.get(pair)));
        int second = Objects.requireNonNull(columns.get(side.get(pair + 1)));
        return new DirectionColumns(table, first, second, pair == 2, format.unit(), format.clockwise());
    }

    private InputException missing() {
        int pair = AMT.subList(4, 8).stream().anyMatch(columns::containsKey)
                        && AMT.subList(0, 4).stream().noneMatch(columns::containsKey)
                ? 2
                : 0;
        List<String> absent = List.of(TARGET, RESPONSE).stream()
                .filter(side -> !has(side, 0) && !has(side, 2))
                .flatMap(side -> side.subList(pair, pair + 2).stream())
                .filter(role -> !columns.containsKey(role))
                .map(Role::column)
                .toList();
        return InputException.inOption(
                "column",
                "no column was found for " + Phrases.list(absent) + "; "
                        + table.describeColumns() + ". Add what is missing, or say which is which, as with --column "
                        + absent.get(0) + (table.hasHeader() ? "=HEADER" : "=1"));
    }
}
