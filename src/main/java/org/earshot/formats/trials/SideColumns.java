package org.earshot.formats.trials;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;

/** The columns found so far for one side of a trial, its target or its response, and the directions they can give. */
final class SideColumns {
    /** The ways to write a direction. */
    enum Form {
        SPHERICAL(0, 2),
        INTERAURAL(2, 4),
        VECTOR(4, 7);

        private final int from;
        private final int to;

        Form(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    /** Degrees by which two spellings of one direction may differ, each rounded to whole degrees. */
    private static final double AGREEMENT = 2;

    private final TextTable table;
    private final TrialFormat format;
    private final Map<Role, Integer> columns;
    private final List<Role> roles;

    /**
     * @param columns those of all roles, to which the caller goes on adding
     * @param side the last word of its roles' names
     */
    SideColumns(TextTable table, TrialFormat format, Map<Role, Integer> columns, String side) {
        this.table = table;
        this.format = format;
        this.columns = columns;
        roles = Arrays.stream(Role.values())
                .filter(role -> role.column().endsWith(side))
                .toList();
    }

    List<Role> roles(Form form) {
        return roles.subList(form.from, form.to);
    }

    boolean has(Form form) {
        return columns.keySet().containsAll(roles(form));
    }

    boolean hasPartOf(Form form) {
        return roles(form).stream().anyMatch(columns::containsKey);
    }

    boolean isWhole() {
        return Arrays.stream(Form.values()).anyMatch(this::has);
    }

    /** Whether the user gave one of this form's columns its role. */
    boolean isNamed(Form form) {
        return roles(form).stream().anyMatch(format.columns()::containsKey);
    }

    /** The angle that has a column, if nothing else has. */
    Optional<Angle> soleAngle() {
        List<Role> found = roles.stream().filter(columns::containsKey).toList();
        return found.size() == 1 && !hasPartOf(Form.VECTOR)
                ? Optional.of(Angle.values()[roles.indexOf(found.get(0))])
                : Optional.empty();
    }

    /** Azimuth and elevation, unless only another form is whole or the user has named it. */
    DirectionColumns directions(List<String> warnings) {
        if (has(Form.VECTOR) && (isNamed(Form.VECTOR) || !(has(Form.SPHERICAL) || has(Form.INTERAURAL)))) {
            return vector();
        }
        if (has(Form.INTERAURAL) && (isNamed(Form.INTERAURAL) || !has(Form.SPHERICAL))) {
            return angles(Form.INTERAURAL);
        }
        List<Integer> rows = has(Form.INTERAURAL) ? disagreements() : List.of();
        if (!rows.isEmpty()) {
            warnings.add("in row " + table.rowNumber(rows.get(0)) + ", " + names(Form.INTERAURAL)
                    + " are not the direction that " + names(Form.SPHERICAL) + " give; the latter are used");
        }
        return angles(Form.SPHERICAL);
    }

    private String names(Form form) {
        return Phrases.list(roles(form).stream().map(Role::column).toList());
    }

    /** An angle without a column is 0. */
    AngleColumns angles(Form form) {
        List<Integer> pair = columns(form);
        return new AngleColumns(
                table, pair.get(0), pair.get(1), form == Form.INTERAURAL, format.unit(), format.clockwise());
    }

    VectorColumns vector() {
        return new VectorColumns(
                table, columns(Form.VECTOR), Objects.requireNonNullElse(format.axes(), VectorAxes.USUAL));
    }

    private List<Integer> columns(Form form) {
        return roles(form).stream()
                .map(role -> columns.getOrDefault(role, AngleColumns.ABSENT))
                .toList();
    }

    /** Those of the first rows in which the two pairs of angles differ, apart from the lateral angle's sign. */
    List<Integer> disagreements() {
        AngleColumns spherical = angles(Form.SPHERICAL);
        AngleColumns interaural = angles(Form.INTERAURAL);
        return IntStream.range(0, Math.min(table.size(), RoleColumns.PROBED_ROWS))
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
}
