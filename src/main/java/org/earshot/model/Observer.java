package org.earshot.model;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A model listener but for the parameters. Two steps lead from a target to a response:
 *
 * <pre>  p(response | target) = Σⱼ P(j | target) · p(response | j)</pre>
 *
 * The kinds of observer differ in the first, which grid point j is the estimate. All share the second, pointing.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(BayesianObserver.class), @JsonSubTypes.Type(MixtureObserver.class)})
public sealed interface Observer permits BayesianObserver, MixtureObserver {
    /** @param warnings each names its file */
    record Learned(PriorOnGrid prior, List<String> warnings) {}

    Prior prior();

    /** The only directions that a response can have, or null if it can have any. */
    @Nullable
    ResponseSet responses();

    /** Whether the parameter does anything. */
    default boolean uses(Parameter parameter) {
        return prior().leavesRoleFor(parameter) && (responses() == null || parameter.part() != Parameter.Part.PLANES);
    }

    /** The angle between neighbouring grid points, in degrees; 0 among choices, which no grid is too coarse for. */
    default double spacing(Learned learned) {
        return responses() == null ? learned.prior().spacing() : 0;
    }

    /** Makes what the listener knows before any trial, so that a fault in their HRTF is reported under its name. */
    Learned learn(String hrtfName, Workspace workspace);
}
