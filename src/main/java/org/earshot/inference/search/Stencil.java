package org.earshot.inference.search;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;

/** The points of one round: as nearly centred on a guess as the bounds allow. Offsets are in steps from that centre. */
final class Stencil {
    /** How many steps from its centre a quadratic is trusted. */
    private static final double TRUST = 2.5;

    private final List<SearchScale> scales;
    private final Parameters guess;
    private final double[] steps;
    private final double[] centre;

    Stencil(List<SearchScale> scales, Parameters guess, double[] steps) {
        this.scales = scales;
        this.guess = guess;
        this.steps = steps;
        centre = each(i -> Math.max(
                scales.get(i).lower() + steps[i],
                Math.min(scales.get(i).upper() - steps[i], scales.get(i).place(guess))));
    }

    List<Parameters> points() {
        return Quadratic.stencil(scales.size()).stream().map(this::point).toList();
    }

    double[] offsetsOfGuess() {
        return each(i -> (scales.get(i).place(guess) - centre[i]) / steps[i]);
    }

    double[] lowestTrusted(Quadratic model) {
        return model.lowest(
                offsetsOfGuess(),
                each(i -> Math.max(-TRUST, (scales.get(i).lower() - centre[i]) / steps[i])),
                each(i -> Math.min(TRUST, (scales.get(i).upper() - centre[i]) / steps[i])));
    }

    /** Along an axis on which it stays where the guess is, a point has the guess's very value, and so shares its samples. */
    Parameters point(double[] offsets) {
        Parameters point = guess;
        for (int i = 0; i < centre.length; i++) {
            double place = centre[i] + offsets[i] * steps[i];
            if (place != scales.get(i).place(guess)) {
                point = scales.get(i).set(point, place);
            }
        }
        return point;
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, scales.size()).mapToDouble(value).toArray();
    }
}
