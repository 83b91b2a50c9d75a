package org.earshot.formats.trials;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.formats.InputLimits;
import org.earshot.formats.Phrases;
import org.earshot.formats.text.CellText;
import org.earshot.formats.text.SkippedRows;
import org.earshot.formats.text.TextTable;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.jspecify.annotations.Nullable;

/** The trials of a table, in file order. Messages leave the file's name to the caller. */
public final class TrialTable {
    /** Who made the trials of a table that has no participant column. */
    public static final String SOLE_PARTICIPANT = "listener";

    /** Fewer responses than this may all lie near the front by chance. */
    private static final int TELLING_TRIALS = 10;

    private static final int SHARED_TARGETS = 100_000;
    /** pandas writes 2 as 2.0 in a column that has a gap. */
    private static final Pattern EMPTY_FRACTION = Pattern.compile("(?<=^-?\\d{1,15})[.,]0+$");

    private final TextTable table;
    private final RoleColumns roles;
    private final DirectionColumns target;
    private final DirectionColumns response;
    private final List<Trial> trials = new ArrayList<>();
    private final Map<String, String> participants = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private TrialTable(TextTable table, TrialFormat format) {
        this.table = table;
        roles = new RoleColumns(table, format);
        List<DirectionColumns> sides = roles.directions();
        target = sides.get(0);
        response = sides.get(1);
        warnings.addAll(table.warnings());
        warnings.addAll(roles.warnings());
    }

    public static TrialTable read(Path file, TrialFormat format) {
        List<String> mapped =
                format.columns().values().stream().map(CellText::key).toList();
        // The search for the header asks about every cell of the first rows, and they repeat.
        Map<String, Boolean> known = new HashMap<>();
        TextTable table = TextTable.read(
                file,
                cell -> known.computeIfAbsent(
                        cell, header -> Role.isTelling(header) || mapped.contains(CellText.key(header))),
                format.sheet());
        TrialTable read = new TrialTable(table, format);
        read.readRows();
        read.checkUnit();
        read.checkVectors(format);
        read.checkIds();
        return read;
    }

    private void readRows() {

        Integer idColumn = roles.find(Role.PARTICIPANT).orElse(null);
        Map<Direction, Direction> targets = new HashMap<>();
        SkippedRows skipped = new SkippedRows();
        for (int row = 0; row < table.size(); row++) {
            Direction sound = target.read(row);
            Direction answer = response.read(row);
            if (sound == null || answer == null) {
                skipped.add(table.rowNumber(row), sound == null ? "without a target" : "without a response");
                continue;
            }
            Direction shared = targets.size() < SHARED_TARGETS
                    ? targets.computeIfAbsent(sound, same -> same)
                    : targets.getOrDefault(sound, sound);
            trials.add(new Trial(
                    participant(row, idColumn), new TargetAndResponse(shared, answer), table.rowNumber(row), row));
        }
        warnings.addAll(skipped.warnings());
        if (trials.isEmpty()) {
            throw new InputException("no row is a whole trial: " + String.join("; ", skipped.warnings())
                    + ". Each needs every value of its target and of its response");
        }
    }

    private String participant(int row, @Nullable Integer column) {
        String id = column == null ? SOLE_PARTICIPANT : table.cell(row, column);
        if (column != null && id.isEmpty()) {
            throw table.fault(row, column, "names nobody; give every row its participant, and unmerge merged cells");
        }
        if (participants.size() == InputLimits.PARTICIPANTS && !participants.containsKey(id)) {
            throw new InputException("it has more than " + InputLimits.count(InputLimits.PARTICIPANTS)
                    + " participants, which is the limit; check which column names them (--column participant=HEADER)");
        }
        return participants.computeIfAbsent(id, same -> same);
    }

    private List<AngleColumns> angles() {
        return Stream.of(target, response)
                .filter(AngleColumns.class::isInstance)
                .map(AngleColumns.class::cast)
                .toList();
    }

    private void checkUnit() {
        List<AngleColumns> sides = angles();
        if (sides.stream().allMatch(AngleColumns::looksLikeRadians)) {
            if (!sides.stream().allMatch(AngleColumns::isAllZero)) {
                throw InputException.inOption(
                        "angles",
                        "all its angles are within ±2π, so they look like radians;"
                                + " add --angles radians, or --angles degrees if they really are degrees");
            }
        } else if (trials.size() >= TELLING_TRIALS) {
            for (AngleColumns side : sides) {
                if (side.looksLikeRadians() && !side.isAllZero()) {
                    throw side.notDegrees(
                            side.equals(target) ? "the targets" : "the responses",
                            "end those two headers in (rad), or add --angles degrees if they really are degrees");
                }
            }
        }
    }

    private void checkVectors(TrialFormat format) {
        int sidesInAngles = angles().size();
        if (sidesInAngles == 2 && format.axes() != null) {
            throw InputException.inOption("axes", "its directions are angles, not x, y and z; leave out --axes");
        }
        if (sidesInAngles == 0 && format.clockwise()) {
            throw InputException.inOption(
                    "azimuth",
                    "its directions are x, y and z; if y points to the right, give --axes front,right,up in place of --azimuth clockwise");
        }
        if (sidesInAngles < 2 && format.axes() == null) {
            VectorColumns.doubtAboutAxes(trials).ifPresent(warnings::add);
        }
        if (target instanceof VectorColumns vectors && !vectors.hasOneRadius()) {
            warnings.add(
                    "the targets (" + vectors.names()
                            + ") lie at very different distances from (0, 0, 0), which is taken to be the centre of the head; if they are positions in a room, subtract the head's");
        }
    }

    private void checkIds() {
        Map<String, String> alike = new HashMap<>();
        for (String id : participants.keySet()) {
            String other = alike.putIfAbsent(
                    Normalizer.normalize(id, Normalizer.Form.NFKC)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[\\s_-]|\\.0*$", ""),
                    id);
            if (other != null) {
                warnings.add("the participants " + Phrases.quote(other) + " and " + Phrases.quote(id)
                        + " are taken as two people; if they are one, spell the id one way");
                break;
            }
        }
        participants.keySet().stream()
                .filter(id -> table.guessedEncoding() && id.chars().anyMatch(c -> c >= 0x80))
                .findFirst()
                .ifPresent(id -> warnings.add("it is not UTF-8 and is read as Windows-1252; if " + Phrases.quote(id)
                        + " looks wrong, save it as CSV UTF-8"));
    }

    TextTable text() {
        return table;
    }

    Optional<Integer> columnOf(Role role) {
        return roles.find(role);
    }

    public List<Trial> trials() {
        return Collections.unmodifiableList(trials);
    }

    /** In the order of their first trials. */
    public List<String> participants() {
        return List.copyOf(participants.keySet());
    }

    public boolean namesParticipants() {
        return roles.find(Role.PARTICIPANT).isPresent();
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** A column by its header, its role or its number from 1. */
    public TrialColumn column(String name) {
        return column(index(name));
    }

    /** Whether a column has exactly this header. */
    public boolean hasHeader(String name) {
        return !table.columns(i -> table.name(i).equals(name)).isEmpty();
    }

    /** Whether {@link #column} would give the participants, or the table lacks them and the name asks for them. */
    public boolean isParticipant(String name) {
        return roles.find(Role.PARTICIPANT)
                .map(column -> column == index(name))
                .orElseGet(() -> table.named(name).isEmpty() && Role.of(name).equals(Optional.of(Role.PARTICIPANT)));
    }

    /** The columns that hold neither the participant nor an angle. */
    public List<TrialColumn> otherColumns() {
        return table.columns(i -> !roles.hasRole(i)).stream().map(this::column).toList();
    }

    private int index(String name) {
        return table.named(name).isEmpty()
                ? Role.of(name).flatMap(roles::find).orElseGet(() -> table.column(name))
                : table.column(name);
    }

    private TrialColumn column(int index) {
        if (roles.find(Role.PARTICIPANT).equals(Optional.of(index))) {
            return new TrialColumn(table, index, id -> id);
        }
        List<AngleColumns> sides = angles();
        return new TrialColumn(
                table,
                index,
                cell -> sides.stream()
                        .flatMap(side -> Stream.ofNullable(side.angleKey(index, cell)))
                        .findFirst()
                        .orElseGet(() -> EMPTY_FRACTION.matcher(cell).replaceFirst("")));
    }
}
