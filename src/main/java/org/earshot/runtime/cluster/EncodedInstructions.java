package org.earshot.runtime.cluster;

import java.util.List;
import org.earshot.runtime.node.Instructions;
import org.jspecify.annotations.Nullable;

/**
 * {@link Instructions} in a form that {@link Records} can encode.
 *
 * @param erased the hash of a file to erase; such a message says nothing else
 */
record EncodedInstructions(
        List<Start> starts,
        List<Instructions.Adjust> adjusts,
        List<Long> stops,
        List<Returned> returns,
        int mayLend,
        boolean dismissed,
        @Nullable String erased) {

    /** It has a fit or a task. */
    record Start(
            long ticket,
            long run,
            Instructions.Terms terms,
            @Nullable EncodedAlgorithm fit,
            @Nullable EncodedTask task,
            boolean borrowed) {}

    record Returned(long loan, byte @Nullable [] result) {}
}
