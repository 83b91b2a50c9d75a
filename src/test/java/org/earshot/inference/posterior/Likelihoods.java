package org.earshot.inference.posterior;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.Surface;
import org.earshot.model.Quantity;

/** Lattices of made-up likelihoods, whose posteriors are known. */
public final class Likelihoods {
    private Likelihoods() {}

    public static Surface of(List<LatticeAxis> axes, ToDoubleFunction<double[]> logLikelihood) {
        double[] values = new double[axes.stream().mapToInt(LatticeAxis::size).reduce(1, Math::multiplyExact)];
        for (int i = 0; i < values.length; i++) {
            double[] places = new double[axes.size()];
            for (int axis = axes.size() - 1, rest = i;
                    axis >= 0;
                    rest /= axes.get(axis--).size()) {
                places[axis] = axes.get(axis).place(rest % axes.get(axis).size());
            }
            values[i] = logLikelihood.applyAsDouble(places);
        }
        return new Surface(axes, values);
    }

    /** Of one parameter whose log was measured with normal noise, over the whole of its limits. */
    public static Surface measured(Quantity quantity, double place, double noise) {
        return of(
                List.of(LatticeAxis.over(ParameterPrior.widest(quantity), 1)),
                x -> -Math.pow((x[0] - place) / noise, 2) / 2);
    }
}
