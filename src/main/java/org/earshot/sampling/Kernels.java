package org.earshot.sampling;

import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Picks the kernel for this process, once, and knows why. */
public final class Kernels {
    public enum Choice {
        VECTOR,
        SCALAR
    }

    record Pick(Kernel kernel, String reason) {

        /** Asked so that the vector kernel's class, which may not load, stays untouched. */
        boolean vector() {
            return !(kernel instanceof ScalarKernel || kernel instanceof UnfusedKernel);
        }
    }

    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private static Choice choice = Choice.VECTOR;
    private static @Nullable Pick pick;

    private Kernels() {}

    public static synchronized void select(Choice wanted) {
        if (wanted != choice) {
            choice = wanted;
            pick = null;
        }
    }

    public static Kernel current() {
        return picked().kernel();
    }

    /** Whether {@link #current} is the vector kernel in all its loops. */
    public static boolean isVector() {
        return picked().vector();
    }

    /** Why {@link #current} is the one that runs. */
    public static String reason() {
        return picked().reason();
    }

    private static synchronized Pick picked() {
        if (pick == null) {
            pick = pickFor(choice, Platform.THIS);
        }
        return pick;
    }

    static Pick pickFor(Choice wanted, Platform platform) {
        Pick fused = wanted == Choice.SCALAR
                ? scalar("it was asked for")
                : platform.slowVectors().map(Kernels::scalar).orElseGet(Kernels::vector);
        if (platform.fusesMultiplyAdd()) {
            return fused;
        }
        return new Pick(
                new UnfusedKernel(fused.kernel()),
                fused.reason()
                        + "; Java finds no fused multiply-add, as in some virtual machines, so the same digits take several times as long");
    }

    private static Pick scalar(String reason) {
        return new Pick(new ScalarKernel(), reason);
    }

    private static Pick vector() {
        try {
            loadVectorModule();
            if (VectorKernel.WIDTH < 4) {
                return fallBack("this processor has no vectors of 128 bits or more");
            }
            return new Pick(new VectorKernel(), "the Vector API is available");
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            return fallBack(
                    "the Vector API did not load (" + cause + "); start Java with --add-modules=" + VECTOR_MODULE);
        }
    }

    private static Pick fallBack(String reason) {
        LoggerFactory.getLogger(Kernels.class).warn("using the slower scalar kernel: {}", reason);
        return scalar(reason);
    }

    /**
     * Turns the incubator module on without {@code --add-modules}, which a jar cannot ask for. This is internal API,
     * opened to us by {@code Add-Exports} in the jar's manifest.
     */
    private static void loadVectorModule() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
        }
    }
}
