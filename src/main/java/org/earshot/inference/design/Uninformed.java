package org.earshot.inference.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Target;
import org.earshot.work.Plan;

/**
 * Finds the parameters that a design with a fixed set of responses cannot inform, whatever the listener answers.
 *
 * <p>Motor noise explains errors in any design, so it is always fitted. Each other parameter is then fitted if doubling it
 * would cost a usual listener's likelihood one nat in {@link #TRIALS} trials, after those before it have made up for what
 * they can. That cost is ½ (ln 2)² times the Schur complement of the {@link MeasureInformation information}.
 */
public final class Uninformed {
    private static final int TRIALS = 300;
    private static final double DOUBLING = 0.693;

    /** More targets than this, spread over the list, add nothing to a mean. */
    private static final int MOST_TARGETS = 32;

    /** What spectral noise does, and lets the prior do, shows only at a level that depends on the cues; so all are tried. */
    private static final List<Double> SPECTRAL_NOISES = List.of(0.3, 0.8, 2.0, 5.0, 12.0, 30.0);

    /** Without any lapses, rare choices would count that no experiment is clean enough to show. */
    private static final double LEAST_LAPSE = 0.02;

    /** Less information than this is rounding. */
    private static final double NONE = 1e-12;

    /** Of two that do the same, the earlier is fitted. The rest follow in their own order. */
    private static final List<Parameter> FIRST = List.of(
            Parameter.KAPPA_MOTOR,
            Parameter.SIGMA_SPECTRAL,
            Parameter.CONFUSION,
            Parameter.SIGMA_POLAR,
            Parameter.SIGMA_PRIOR,
            Parameter.LAPSE);

    private Uninformed() {}

    /** Those of the free parameters that are to be held; none for a listener who can point anywhere. */
    public static Plan<List<Parameter>> among(
            List<Parameter> free, Parameters fixed, Observer observer, List<Target> targets) {
        if (observer.responses() == null || free.isEmpty()) {
            return Plan.done(List.of());
        }
        List<Parameter> ordered = Stream.concat(FIRST.stream(), free.stream())
                .filter(free::contains)
                .distinct()
                .toList();
        int count = Math.min(MOST_TARGETS, targets.size());
        List<Target> some = IntStream.range(0, count)
                .mapToObj(i -> targets.get(i * targets.size() / count))
                .toList();
        return Plan.each(
                        usualListeners(free, fixed),
                        point -> Plan.run(new MeasureInformation(observer, some, point, ordered)))
                .map(informations -> held(ordered, informations));
    }

    /** What a result's row says of them. */
    public static List<String> warnings(List<Parameter> held) {
        String them = held.size() == 1 ? "it" : "them";
        return held.isEmpty()
                ? List.of()
                : List.of("held, not fitted, since these targets and choices cannot inform " + them + ": "
                        + String.join(", ", held.stream().map(Parameter::word).toList()));
    }

    private static List<Parameters> usualListeners(List<Parameter> free, Parameters fixed) {
        Parameters point = fixed;
        for (Parameter parameter : free) {
            point = new Quantity(parameter).set(point, parameter.usual().at(0.5));
        }
        Parameters usual = point.with(Parameter.LAPSE, Math.max(LEAST_LAPSE, point.lapse()));
        return free.contains(Parameter.SIGMA_SPECTRAL)
                ? SPECTRAL_NOISES.stream()
                        .map(noise -> usual.with(Parameter.SIGMA_SPECTRAL, noise))
                        .toList()
                : List.of(usual);
    }

    private static List<Parameter> held(List<Parameter> ordered, List<double[][]> informations) {
        List<double[][]> left = informations;
        List<Parameter> held = new ArrayList<>();
        for (int i = 0; i < ordered.size(); i++) {
            int own = i;
            double most = left.stream()
                    .mapToDouble(information -> information[own][own])
                    .max()
                    .orElseThrow();
            if (ordered.get(i) == Parameter.KAPPA_MOTOR || TRIALS * most * DOUBLING * DOUBLING / 2 >= 1) {
                left = left.stream()
                        .map(information -> afterFitting(own, information))
                        .toList();
            } else {
                held.add(ordered.get(i));
            }
        }
        return held.stream().sorted().toList();
    }

    /** The information that is left for the others once parameter k is fitted too. */
    private static double[][] afterFitting(int k, double[][] information) {
        if (information[k][k] < NONE) {
            return information;
        }
        return Arrays.stream(information)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] - row[k] * information[k][j] / information[k][k])
                        .toArray())
                .toArray(double[][]::new);
    }
}
