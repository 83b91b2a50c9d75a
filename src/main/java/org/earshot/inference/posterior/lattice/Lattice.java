package org.earshot.inference.posterior.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;

/**
 * The points at which a likelihood is computed: an axis for each free quantity, in their natural order. Only a
 * <em>point</em>, a pair of a spectral noise and a prior width, takes samples of its own.
 */
public record Lattice(Parameters fixed, List<Quantity> free, List<LatticeAxis> axes) {
    public List<Parameters> points() {
        List<Parameters> points = new ArrayList<>();
        for (Parameters spectral : along(Quantity.SIGMA_SPECTRAL, fixed)) {
            points.addAll(along(Quantity.SIGMA_PRIOR, spectral));
        }
        return points;
    }

    public double[] kappas() {
        return along(Quantity.SIGMA_MOTOR, fixed).stream()
                .mapToDouble(Parameters::kappaMotor)
                .toArray();
    }

    public double[] lapses() {
        return along(Quantity.LAPSE, fixed).stream()
                .mapToDouble(Parameters::lapse)
                .toArray();
    }

    private List<Parameters> along(Quantity quantity, Parameters base) {
        int axis = free.indexOf(quantity);
        return axis < 0
                ? List.of(base)
                : Arrays.stream(axes.get(axis).values())
                        .mapToObj(value -> quantity.set(base, value))
                        .toList();
    }
}
