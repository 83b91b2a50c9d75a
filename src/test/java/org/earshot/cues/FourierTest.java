package org.earshot.cues;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.junit.jupiter.api.Test;

class FourierTest {

    @Test
    void theLibraryTakesNoSineFromThePlatform() {
        assertThat(new ClassFileImporter()
                        .importClasses(DoubleFFT_1D.class, CommonUtils.class).stream()
                                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                                .filter(call -> call.getName().matches("sin|cos"))
                                .map(call -> call.getTargetOwner().getSimpleName()))
                .containsOnly("FastMath");
    }
}
