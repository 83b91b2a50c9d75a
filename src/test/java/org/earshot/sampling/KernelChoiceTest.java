package org.earshot.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelChoiceTest {

    private static final Map<String, String> USUAL =
            Map.of("UseFMA", "true", "UseCompiler", "true", "TieredCompilation", "true", "TieredStopAtLevel", "4");

    @ParameterizedTest
    @CsvSource({
        "UseAVX, 2, VectorKernel, Vector API is available",
        "TieredCompilation, false, VectorKernel, Vector API is available",
        "TieredStopAtLevel, 1, ScalarKernel, C2",
        "UseCompiler, false, ScalarKernel, C2",
        "CompilationMode, quick-only, ScalarKernel, C2",
        "UseJVMCICompiler, true, ScalarKernel, C2",
        "UseAVX, 0, ScalarKernel, no AVX",
        "UseFMA, false, UnfusedKernel, no fused multiply-add"
    })
    void theKernelIsTheOneThatWillBeFast(String flag, String value, String kernel, String reason) {
        Map<String, String> flags = new HashMap<>(USUAL);
        flags.put(flag, value);
        Kernels.Pick pick =
                Kernels.pickFor(Kernels.Choice.VECTOR, new Platform(name -> Optional.ofNullable(flags.get(name))));

        assertThat(pick.kernel().getClass().getSimpleName()).isEqualTo(kernel);
        assertThat(pick.reason()).contains(reason);
    }

    @Test
    void aJavaThatTellsNothingGetsTheKernelThatNeedsNothing() {
        assertThat(Kernels.pickFor(Kernels.Choice.VECTOR, new Platform(name -> Optional.empty()))
                        .kernel()
                        .name())
                .isEqualTo("scalar, multiplying in doubles");
    }

    @Test
    void theOptionsThatAreAskedForExistInThisJava() {
        assertThat(USUAL.keySet())
                .allMatch(flag -> Platform.THIS.flags().apply(flag).isPresent());
        assertThat(Platform.THIS.flags().apply("NoSuchOption")).isEmpty();
    }
}
