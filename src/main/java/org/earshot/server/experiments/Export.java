package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.problem.Numbers;
import org.earshot.server.http.Json;
import org.earshot.server.http.Tables;
import org.earshot.sphere.Direction;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;

/** An experiment's trials as a trial table, in Earshot's own coordinates whatever the lab's are. */
final class Export {
    /** Those that no extra column may shadow, besides the angles. */
    static final Set<String> COLUMNS = Set.of(
            "participant", "trial", "stimulus", "time", "simulated", "status", "origin", "azi_asked", "ele_asked");

    private static final int DECIMALS = 6;
    private static final int DIGITS = 15;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,30})?");

    private Export() {}

    /** @param everything whether to add the columns that say how each trial came about, and whether it counts */
    static Table of(List<LiveTrial> trials, Setup setup, boolean everything) {
        Protocol protocol = setup.protocol();
        TableBuilder<LiveTrial> table = Table.of("trials", trials)
                .text("participant", trial -> protocol.participant())
                .integer("trial", LiveTrial::number);
        addAngles(table, "target", trial -> trial.sound().direction());
        addAngles(table, "response", trial -> trial.answer().response());
        if (protocol.hasConditions() || protocol.stimuli().size() > 1) {
            table.text("stimulus", trial -> setup.stimulus(trial.sound()));
        }
        if (everything) {
            table.text("status", Export::status)
                    .text("origin", trial -> trial.offer().origin().name().toLowerCase(Locale.ROOT));
            addAngles(table, "asked", trial -> trial.offer().sound().direction());
        }
        if (protocol.rehearsal() != null) {
            table.flag("simulated", trial -> true);
        }
        table.text("time", LiveTrial::time);
        trials.stream()
                .flatMap(trial -> trial.answer().extras().keySet().stream())
                .distinct()
                .sorted()
                .forEach(name -> addExtra(table, name, trials));
        return table.build();
    }

    /** The table with everything, as JSON rows. */
    static JsonNode rows(List<LiveTrial> trials, Setup setup) {
        return Json.read(Tables.json(of(trials, setup, true)), JsonNode.class);
    }

    private static String status(LiveTrial trial) {
        if (trial.offer().practice()) {
            return "practice";
        }
        return trial.excluded() ? "excluded" : "counted";
    }

    private static void addAngles(
            TableBuilder<LiveTrial> table, String role, Function<LiveTrial, Direction> direction) {
        table.decimal(
                        "azi_" + role,
                        "°",
                        DECIMALS,
                        trial -> direction.apply(trial).azimuth())
                .decimal(
                        "ele_" + role,
                        "°",
                        DECIMALS,
                        trial -> direction.apply(trial).elevation());
    }

    /** As numbers only where that changes no cell. */
    private static void addExtra(TableBuilder<LiveTrial> table, String name, List<LiveTrial> trials) {
        Function<LiveTrial, String> cell = trial -> trial.answer().extras().getOrDefault(name, "");
        if (trials.stream().map(cell).allMatch(text -> text.isEmpty() || isNumber(text))) {
            table.significant(
                    name,
                    "",
                    DIGITS,
                    trial -> cell.apply(trial).isEmpty() ? Double.NaN : Double.parseDouble(cell.apply(trial)));
        } else {
            table.text(name, cell);
        }
    }

    private static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches()
                && Numbers.significant(Double.parseDouble(text), DIGITS).equals(text);
    }
}
