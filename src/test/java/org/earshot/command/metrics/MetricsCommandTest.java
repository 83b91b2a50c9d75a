package org.earshot.command.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.model.metrics.Metric;
import org.earshot.option.Arguments;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Plan;
import org.junit.jupiter.api.Test;

public class MetricsCommandTest {
    public static Arguments on(Path trials) {
        return Arguments.NONE.withFiles("trials", TestWorkspace.SHARED.offer(trials));
    }

    private static Table run(Arguments arguments) {
        return Loop.run(new MetricsCommand(), arguments, false).main();
    }

    @Test
    void meetsTheReferenceWithoutActorsOrWarnings() {
        Job job = new MetricsCommand().prepare(on(SharedData.trials()), TestWorkspace.SHARED, false);
        assertThat(job.warnings()).isEmpty();
        assertThat(job.plan()).isInstanceOf(Plan.Done.class);
        Table table = Loop.run(job.plan()).main();
        List<NamedCsvRecord> reference = SharedData.reference("metrics.csv");
        assertThat(table.column("participant").texts())
                .isEqualTo(reference.stream().map(row -> row.getField(0)).toList());
        for (int row = 0; row < reference.size(); row++) {
            NamedCsvRecord right = reference.get(row);
            for (String column : right.getHeader().subList(1, right.getFieldCount())) {
                assertThat(table.number(row, column))
                        .as(column)
                        .isCloseTo(SharedData.number(right, column), within(0.001));
            }
        }
    }

    /** The file writes the target on the right as both −90° and 270°, and each has a polar angle of 0°. */
    @Test
    void theTwoPolarBiasesDiffer() {
        Table table = run(on(SharedData.trials()).with("participant", "P0107"));
        assertThat(table.number(0, "polar_bias")).isCloseTo(0.8, within(0.05));
        assertThat(table.number(0, "polar_bias_circular")).isCloseTo(12.3559, within(1e-4));
    }

    @Test
    void groupsPoolPeopleUnlessTheParticipantIsListed() {
        Table pooled = run(on(SharedData.trials()).with("by", "experiment"));
        assertThat(pooled.column("experiment").texts()).containsExactly("Daugintis2025", "Pirard2025", "Poole2025");
        assertThat(pooled.column("participants").numbers()).containsExactly(4, 3, 6);
        for (Metric metric : Metric.values()) {
            String name = metric.column();
            assertThat(pooled.number(2, name))
                    .as(name)
                    .isBetween(pooled.number(2, name + "_lower"), pooled.number(2, name + "_upper"));
        }
        Table apart =
                run(on(SharedData.trials()).with("by", "Participant,experiment").with("bootstrap", "0"));
        assertThat(apart.column("trials").numbers()).hasSize(13).containsOnly(99);
        assertThat(apart.find("lateral_error_lower")).isEmpty();
    }

    @Test
    void groupsOneTargetTogetherHoweverItIsWritten() {
        Table byAzimuth = run(on(SharedData.trials())
                .with("by", "azi_target")
                .with("where", "ele_target=30.0")
                .with("bootstrap", "0"));
        assertThat(byAzimuth.column("trials").numbers()).hasSize(8).containsOnly(39);
    }

    @Test
    void anIntervalDependsOnTheSeedButNotOnOtherRows() {
        Arguments arguments = on(SharedData.trials()).with("bootstrap", "200");
        Table all = run(arguments);
        double together = all.number(all.column("participant").texts().indexOf("P0043"), "polar_error_upper");
        assertThat(run(arguments.with("participant", "P0043")).number(0, "polar_error_upper"))
                .isEqualTo(together);
        assertThat(run(arguments.with("participant", "P0043").with("seed", "2")).number(0, "polar_error_upper"))
                .isNotEqualTo(together);
        assertThatThrownBy(() -> run(arguments.with("bootstrap", "5"))).hasMessageContaining("100 resamples or more");
    }

    @Test
    void followsTheCutoffsAndReportsThem() {
        Outcome outcome = Loop.run(new MetricsCommand(), on(SharedData.trials()).with("confusion_cutoff", "180"), true);
        assertThat(outcome.main().column("precision").numbers()).containsOnly(100);
        assertThat(outcome.methods()).contains("a radius of 180°");
        assertThat(outcome.figures()).hasSize(3);
        assertThat(outcome.tables().stream().map(Table::name))
                .containsAll(outcome.figures().stream()
                        .flatMap(figure -> figure.tableNames().stream())
                        .toList());
    }
}
