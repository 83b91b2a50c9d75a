package org.earshot.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.earshot.sphere.Directions;
import org.earshot.template.GridChoice;
import org.earshot.work.Derivation;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A description of a listener that uses no HRTF, after Sztandera, Picinali and Barumerli (2026). With α the lateral and
 * β the polar angle, t the target and t′ its mirror image from front to back,
 *
 * <pre>
 *   B(j; t) ∝ exp(−½((αⱼ − αₜ) / 4°)² + cos αⱼ cos αₜ (cos(βⱼ − βₜ) − 1) / sigma_polar²) · prior(j)
 *   P(j | t) = (1 − confusion) · B(j; t) + confusion · B(j; t′)
 * </pre>
 *
 * where each B sums to 1 over the grid.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
public record MixtureObserver(
        GridChoice grid,
        Prior prior,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ResponseSet responses)
        implements Observer, Derivation<PriorOnGrid> {
    public static final MixtureObserver DEFAULT = new MixtureObserver(GridChoice.DEFAULT, Prior.HORIZON, null);

    @Override
    public boolean uses(Parameter parameter) {
        return parameter.part() != Parameter.Part.CUES && Observer.super.uses(parameter);
    }

    @Override
    public Learned learn(String hrtfName, Workspace workspace) {
        return new Learned(workspace.get(this), List.of());
    }

    /** The grid in order of lateral angle. */
    @Override
    public PriorOnGrid derive(Workspace workspace) {
        Directions points = grid.directions(workspace);
        return PriorOnGrid.of(prior, points, j -> points.y()[j], workspace);
    }

    @Override
    public Class<PriorOnGrid> type() {
        return PriorOnGrid.class;
    }

    @Override
    public long bytes(PriorOnGrid value) {
        return 48L * value.grid().size();
    }

    @Override
    public boolean durable() {
        return false;
    }
}
