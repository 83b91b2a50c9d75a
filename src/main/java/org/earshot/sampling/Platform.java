package org.earshot.sampling;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.function.Function;

/**
 * What this Java makes of this processor. Where it lacks an instruction or a compiler, the same code still runs, but
 * tens to thousands of times more slowly.
 *
 * @param flags the value of each of the virtual machine's options, if it has that option
 */
record Platform(Function<String, Optional<String>> flags) {

    static final Platform THIS = new Platform(Platform::hotSpotFlag);

    boolean fusesMultiplyAdd() {
        return is("UseFMA", "true");
    }

    /** Why the Vector API would be slower than plain loops, if it would. */
    Optional<String> slowVectors() {
        boolean stopsEarly = is("TieredCompilation", "true") && !is("TieredStopAtLevel", "4");
        if (!is("UseCompiler", "true")
                || stopsEarly
                || is("CompilationMode", "quick-only")
                || is("UseJVMCICompiler", "true")) {
            return Optional.of("this Java runs without HotSpot's C2 compiler, which the Vector API needs to be fast");
        }
        if (is("UseAVX", "0")) {
            return Optional.of("this processor has no AVX, which the Vector API needs to be fast");
        }
        return Optional.empty();
    }

    private boolean is(String flag, String value) {
        return flags.apply(flag).equals(Optional.of(value));
    }

    private static Optional<String> hotSpotFlag(String name) {
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(machine -> machine.getVMOption(name).getValue());
        } catch (IllegalArgumentException | LinkageError noSuchOption) {
            return Optional.empty();
        }
    }
}
