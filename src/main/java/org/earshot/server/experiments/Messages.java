package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.formats.trials.Role;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.model.Stimulus;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.server.http.Json;
import org.earshot.sphere.Direction;

/** Reads what a lab or an experimenter sends, whichever way it comes. */
final class Messages {
    static final List<String> CONTROLS = List.of("pause", "resume", "stop", "force", "exclude", "restore");

    private static final Pattern COLUMN = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,63}");
    private static final int LONGEST_CELL = 1000;

    /** In degrees: angles and a vector for one direction may differ by their rounding. */
    private static final double AGREEMENT = 1;

    /** Single precision can put the zenith a little past 90°. */
    private static final double HIGHEST = 90.001;

    private final ObjectNode fields;
    private final Setup setup;

    private Messages(ObjectNode fields, Setup setup) {
        this.fields = fields.deepCopy();
        this.fields.removeNulls();
        this.setup = setup;
    }

    /** @param type {@code response} or one of {@link #CONTROLS} */
    static Step read(String type, ObjectNode fields, Setup setup) {
        Messages message = new Messages(fields, setup);
        Step step = switch (type) {
            case "response" -> message.response();
            case "pause" -> new Step.Paused();
            case "resume" -> new Step.Resumed();
            case "stop" -> new Step.Ended(Step.Reason.STOPPED);
            case "force" -> new Step.Forced(new Sound(message.stimulus(), message.required("target")));
            case "exclude" -> new Step.Excluded(message.trial());
            case "restore" -> new Step.Restored(message.trial());
            default ->
                throw new InputException(
                        "'type' takes response or one of " + String.join(", ", CONTROLS) + ", not '" + type + "'");
        };
        if (!(step instanceof Step.Answered) && !message.fields.isEmpty()) {
            throw new InputException("'" + type + "' has no field '"
                    + message.fields.fieldNames().next() + "'");
        }
        return step;
    }

    private Step response() {
        return new Step.Answered(
                trial(),
                setup.protocol().checked(required("response")),
                direction("target").orElse(null),
                extras());
    }

    private int trial() {
        return take("trial", new ValueType.Whole(1, 1_000_000));
    }

    private int stimulus() {
        List<String> names =
                setup.protocol().stimuli().stream().map(Stimulus::name).toList();
        String name = Objects.requireNonNullElse(
                        fields.remove("stimulus"), Json.tree(names.size() == 1 ? names.get(0) : ""))
                .asText();
        if (!names.contains(name)) {
            throw InputException.inOption("stimulus", "'stimulus' takes one of " + String.join(", ", names));
        }
        return names.indexOf(name);
    }

    private Direction required(String role) {
        return direction(role)
                .orElseThrow(() -> new InputException(
                        "send azi_ROLE and ele_ROLE in degrees, or x_ROLE, y_ROLE and z_ROLE".replace("ROLE", role)));
    }

    private Optional<Direction> direction(String role) {
        Optional<Direction> angles =
                Optional.of(role).filter(unused -> has(role, "azi_", "ele_")).map(this::ofAngles);
        Optional<Direction> vector =
                Optional.of(role).filter(unused -> has(role, "x_", "y_", "z_")).map(this::ofVector);
        if (angles.isPresent() && vector.isPresent() && angles.get().angleTo(vector.get()) > AGREEMENT) {
            throw new InputException("the angles and the vector of the " + role + " are "
                    + Numbers.fixed(angles.get().angleTo(vector.get()), 0)
                    + "° apart; check the experiment's coordinates, or send only one of them");
        }
        return angles.or(() -> vector);
    }

    private boolean has(String role, String... prefixes) {
        return Stream.of(prefixes).anyMatch(prefix -> fields.has(prefix + role));
    }

    private Direction ofAngles(String role) {
        double azimuth = take("azi_" + role, new ValueType.Real(-720, 720));
        double elevation = take("ele_" + role, new ValueType.Real(-720, 720));
        if (Math.abs(elevation) > HIGHEST) {
            throw InputException.inOption(
                    "ele_" + role,
                    "'ele_" + role + "' takes degrees from -90 (down) to 90 (up), not " + Numbers.brief(elevation));
        }
        return setup.coordinates().ofAngles(azimuth, elevation);
    }

    private Direction ofVector(String role) {
        double[] vector = Stream.of("x_", "y_", "z_")
                .mapToDouble(axis -> take(axis + role, new ValueType.Real(-1e9, 1e9)))
                .toArray();
        if (Arrays.stream(vector).allMatch(part -> Math.abs(part) < 1e-9)) {
            throw new InputException("the vector of the " + role + " is 0, and so has no direction");
        }
        return setup.coordinates().ofVector(vector[0], vector[1], vector[2]);
    }

    private <T> T take(String name, ValueType<T> type) {
        JsonNode given = fields.remove(name);
        if (given == null) {
            throw InputException.inOption(name, "'" + name + "' is missing");
        }
        try {
            return type.read(given.isValueNode() ? given.asText() : given.toString());
        } catch (InputException e) {
            throw InputException.inOption(name, "'" + name + "' " + e.getMessage());
        }
    }

    private Map<String, String> extras() {
        Map<String, String> extras = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            String name = field.getKey();
            if (!COLUMN.matcher(name).matches()) {
                throw new InputException("an extra column's name takes a letter, then up to 63 letters, digits and"
                        + " underscores, and " + Phrases.quote(name) + " is not such a name");
            }
            if (Export.COLUMNS.contains(name.toLowerCase(Locale.ROOT))
                    || Role.of(name).isPresent()) {
                throw new InputException("an extra column cannot be called '" + name
                        + "', since the export would confuse it with one of its own; rename it or leave it out");
            }
            extras.put(name, cell(name, field.getValue()));
        }
        return extras;
    }

    /** A number has one spelling, so that 1.50 repeats 1.5. */
    private static String cell(String name, JsonNode value) {
        if (!value.isValueNode() || value.asText().length() > LONGEST_CELL) {
            throw new InputException("the extra column '" + name + "' takes a number, a boolean or a text of up to "
                    + LONGEST_CELL + " characters");
        }
        if (!value.isNumber()) {
            return value.asText();
        }
        BigDecimal number = value.decimalValue().stripTrailingZeros();
        return Math.abs((long) number.scale()) < 30 ? number.toPlainString() : number.toString();
    }
}
