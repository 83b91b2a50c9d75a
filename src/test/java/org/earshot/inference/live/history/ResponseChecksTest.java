package org.earshot.inference.live.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.PaperTargets;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;

class ResponseChecksTest {
    /** A listener who points with this much scatter, through a set-up that changes the response. */
    private static ExperimentState after(
            ExperimentState course, int trials, double sigmaMotor, UnaryOperator<Direction> setUp) {
        UniformRandomProvider random =
                Noise.of(course.trials().size(), "checks").generator();
        Pointing motor =
                Pointing.of(Parameters.of(1, 1, MotorNoise.kappa(sigmaMotor)).with(Parameter.LAPSE, 0.02), null);
        List<Entry> entries = new ArrayList<>();
        for (int trial = course.trials().size() + 1; entries.size() < 2 * trials; trial++) {
            Direction target = PaperTargets.all().get(random.nextInt(33));
            entries.add(new Entry("", new Step.Offered(trial, new Sound(0, target), Step.Origin.LIST, trial < 10)));
            entries.add(
                    new Entry("", new Step.Answered(trial, setUp.apply(motor.draw(target, random)), null, Map.of())));
        }
        return course.after(entries);
    }

    private static List<String> warnings(int trials, UnaryOperator<Direction> setUp) {
        return ResponseChecks.warnings(after(ExperimentState.START, trials, 12, setUp));
    }

    @Test
    void eachMirrorIsNamed() {
        assertThat(warnings(15, d -> new Direction(d.x(), -d.y(), d.z())))
                .singleElement()
                .asString()
                .contains("mirrored left to right");
        assertThat(warnings(40, d -> new Direction(-d.x(), d.y(), d.z())))
                .singleElement()
                .asString()
                .contains("mirrored front to back");
        assertThat(warnings(40, d -> new Direction(d.x(), d.y(), -d.z())))
                .singleElement()
                .asString()
                .contains("mirrored up to down");
    }

    @Test
    void guessesAndRadiansLookRandom() {
        assertThat(ResponseChecks.warnings(after(ExperimentState.START, 20, 170, d -> d)))
                .singleElement()
                .asString()
                .contains("random");
        assertThat(warnings(30, d -> Direction.of(Math.toRadians(d.azimuth()), Math.toRadians(d.elevation()))))
                .anyMatch(warning -> warning.contains("in degrees"));
    }

    @Test
    void aPoorListenerWhoHearsEverythingBehindGetsNoWarning() {
        ExperimentState course = ExperimentState.START;
        for (int trial = 0; trial < 300; trial++) {
            course = after(course, 1, 16, d -> new Direction(-Math.abs(d.x()), d.y(), d.z()));
            assertThat(ResponseChecks.warnings(course)).isEmpty();
        }
    }

    @Test
    void aWarningGoesOnceItsCauseHas() {
        ExperimentState mirrored = after(ExperimentState.START, 60, 12, d -> new Direction(d.x(), -d.y(), d.z()));
        assertThat(ResponseChecks.warnings(after(mirrored, 20, 12, d -> d))).isEmpty();
    }

    @Test
    void realListenersSeldomGetAWarning() {
        Map<String, ExperimentState> courses = new TreeMap<>();
        int[] warned = {0};
        List<Trial> trials =
                TrialTable.read(SharedData.trials(), TrialFormat.USUAL).trials();
        for (Trial trial : trials) {
            ExperimentState course = courses.getOrDefault(trial.participant(), ExperimentState.START);
            int number = course.trials().size() + 1;
            course = course.after(List.of(
                    new Entry(
                            "",
                            new Step.Offered(
                                    number, new Sound(0, trial.pointing().target()), Step.Origin.LIST, false)),
                    new Entry("", new Step.Answered(number, trial.pointing().response(), null, Map.of()))));
            courses.put(trial.participant(), course);
            warned[0] += ResponseChecks.warnings(course).isEmpty() ? 0 : 1;
        }
        assertThat(trials).hasSizeGreaterThan(500);
        assertThat(warned[0]).isLessThan(trials.size() / 100);
    }
}
