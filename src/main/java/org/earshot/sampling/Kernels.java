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

    private record Pick(Kernel kernel, String reason) {}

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

    /** Why {@link #current} is the one that runs. */
    public static String reason() {
        return picked().reason();
    }

    /** The kernel of that kind, or the scalar one if the vector one cannot run here. */
    public static Kernel of(Choice wanted) {
        return pickFor(wanted).kernel();
    }

    private static synchronized Pick picked() {
        if (pick == null) {
            pick = pickFor(choice);
        }
        return pick;
    }

    private static Pick pickFor(Choice wanted) {
        if (wanted == Choice.SCALAR) {
            return new Pick(new ScalarKernel(), "it was asked for");
        }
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
        return new Pick(new ScalarKernel(), reason);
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
