package org.earshot.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.option.Arguments;
import org.earshot.table.Table;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;

/** Small studies of simulated listeners: one synthetic head, a coarse grid and a rough likelihood. */
public final class StudyFixture {
    public static final Arguments HEAD = Arguments.NONE
            .withFiles("hrtf", TestWorkspace.SHARED.offer(Heads.path(1)))
            .with("grid", "400");

    private static final List<String> ANGLES = List.of("azi_target", "ele_target", "azi_response", "ele_response");

    private StudyFixture() {}

    /** A trial table of listeners L1, L2 and so on, with 132 trials each in two blocks, as arguments. */
    public static Arguments trials(Path folder, int listeners, Arguments truth) throws IOException {
        StringBuilder csv = new StringBuilder("participant,block," + String.join(",", ANGLES) + "\n");
        for (int listener = 1; listener <= listeners; listener++) {
            Arguments own = truth.with("participant", "L" + listener)
                    .with("repetitions", "4")
                    .with("sigma_motor", String.valueOf(8 + 2 * listener));
            Table trials = Loop.run(new SimulateCommand(), own, false).main();
            for (int row = 0; row < trials.rows(); row++) {
                csv.append("L").append(listener).append(',').append(row % 2);
                for (String angle : ANGLES) {
                    csv.append(',').append(trials.text(row, angle));
                }
                csv.append('\n');
            }
        }
        return HEAD.withFiles(
                "trials", TestWorkspace.SHARED.offer(Files.writeString(folder.resolve("trials.csv"), csv)));
    }

    public static Table table(Outcome outcome, String name) {
        return outcome.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.text(row, column))
                .toList();
    }
}
