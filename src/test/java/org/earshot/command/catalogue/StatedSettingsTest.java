package org.earshot.command.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.earshot.command.Call;
import org.earshot.command.options.FitOptions;
import org.earshot.testing.Heads;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

/** What reports and manifests say was done is what was done. */
class StatedSettingsTest {
    private static final Call FIT = Call.of("fit");

    @Test
    void aPresetReplacesTheDefaults() {
        assertThat(defaults(Call.of("evaluate").with("preset", "lap-task1")))
                .containsEntry("interpolation", List.of("barumerli2023"))
                .containsEntry("repetitions", List.of("300"));
        assertThat(defaults(FIT.with("preset", "paper"))).containsEntry("level", List.of("peak"));
        assertThat(methods(FIT.with("preset", "paper"))).contains("500 plain", "from 200 during", "peak sample");
    }

    @Test
    void anOptionWithoutEffectIsNotStated() {
        Call measured = FIT.with("interpolation", "none");
        assertThat(defaults(FIT)).containsKeys("precision", "grid");
        assertThat(defaults(FIT.with("samples", 200))).doesNotContainKeys("precision", "max_samples");
        assertThat(defaults(measured)).doesNotContainKey("grid");
        assertThat(methods(measured))
                .contains("the measured directions were the grid")
                .doesNotContain("Fibonacci");
        assertThatThrownBy(() -> methods(measured.with("grid", 500))).hasMessageContaining("has no effect");
    }

    @Test
    void aSteadyHandIsSaidInWords() {
        Call simulate = Call.of("simulate").files("hrtf", Heads.path(1)).with("sigma_motor", 0);
        assertThat(simulate.run().methods()).contains("no motor noise").doesNotContain("Infinity");
    }

    private static Map<String, List<String>> defaults(Call call) {
        return Defaults.of(call.command(), call.arguments());
    }

    private static String methods(Call call) {
        return FitOptions.read(call.arguments(), TestWorkspace.SHARED).methods();
    }
}
