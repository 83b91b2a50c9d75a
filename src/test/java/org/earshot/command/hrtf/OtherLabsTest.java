package org.earshot.command.hrtf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.earshot.command.listeners.Inspection;
import org.earshot.command.simulate.SimulateCommand;
import org.earshot.option.Arguments;
import org.earshot.table.Table;
import org.earshot.template.Interpolation;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guessing gives a lateral error near 50°, a polar error of 52° and 50% quadrant errors; people do far better. */
class OtherLabsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CIPIC_subject_003_hrir_final",
                "CIPIC_subject_003_hrir_final_itdInDelayField",
                "LISTEN_1002_IRC_1002_C_HRIR",
                "MIT_KEMAR_normal_pinna.old",
                "MIT_KEMAR_normal_pinna",
                "dtf_nh2",
                "pp1_HRIRs_measured"
            })
    void localisesLikeAPersonUnderEveryInterpolation(String name) {
        Path file = SharedData.path("data/other-labs/" + name + ".sofa");
        assertThat(Inspection.of(file).warnings()).isEmpty();
        Arguments arguments = Arguments.NONE
                .withFiles("hrtf", TestWorkspace.SHARED.offer(file))
                .with("summary", "true")
                .with("repetitions", "30");
        for (Interpolation interpolation : Interpolation.ALL) {
            String word = interpolation.word();
            Table metrics = Loop.run(new SimulateCommand(), arguments.with("interpolation", word), false)
                    .main();
            assertThat(metrics.number(0, "lateral_error")).as(word).isBetween(10.0, 17.0);
            assertThat(metrics.number(0, "lateral_bias")).as(word).isBetween(-3.0, 3.0);
            assertThat(metrics.number(0, "polar_error")).as(word).isBetween(20.0, 42.0);
            assertThat(metrics.number(0, "quadrant_error")).as(word).isLessThan(40);

            // At the group's mean noise, confusions depend on the head. With little noise only a wrong template leaves
            // any.
            Arguments keen = arguments.with("interpolation", word).with("sigma_spectral", "3");
            double confusions =
                    Loop.run(new SimulateCommand(), keen, false).main().number(0, "quadrant_error");
            assertThat(confusions).as(word).isLessThan(10);
        }
    }
}
