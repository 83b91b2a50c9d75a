package org.earshot.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.earshot.inference.search.LineSearch;
import org.earshot.inference.search.Refinement;
import org.earshot.inference.search.SampleBudget;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.pointing.Lapse;
import org.earshot.problem.Numbers;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/** Looks around a fitted point for what its user should know. */
record Diagnosis(
        FitSettings settings,
        Parameters fitted,
        boolean settled,
        List<Parameter> flat,
        List<String> tradeOffs,
        double bestKappa) {
    static final String UNSETTLED =
            "the search had not settled when it stopped, so a better fit may exist; free fewer parameters";

    /** The number of trials with which the paper could recover parameters. */
    private static final int ENOUGH_TRIALS = 99;

    /** A likelihood is flat if it changes by less than a nat over a doubling or a halving. */
    private static final double FLAT_NATS = 1;

    private static final double DOUBLING = 0.693;
    private static final double KAPPA_STEP = 0.5;
    private static final double WORTH_A_HINT = 10;

    /** Estimates that are correlated more than this trade off. */
    private static final double TRADING = 0.6;

    /** From the slopes of the trials, which costs no round of sampling for each parameter. */
    static Diagnosis of(
            FitSettings settings, Parameters fitted, boolean settled, MeasureUncertainty.Result uncertainty) {
        List<Parameter> parameters = uncertainty.parameters();
        List<Parameter> flat = new ArrayList<>();
        List<String> tradeOffs = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            double steps = DOUBLING / uncertainty.deviation(i);
            if (steps * steps / 2 < FLAT_NATS && !mayBeAbsent(parameters.get(i))) {
                flat.add(parameters.get(i));
            }
            for (int k = i + 1; k < parameters.size(); k++) {
                if (Math.abs(uncertainty.correlation(i, k)) > TRADING) {
                    tradeOffs.add(parameters.get(i).word() + " and "
                            + parameters.get(k).word() + " (r = " + Numbers.fixed(uncertainty.correlation(i, k), 2)
                            + ")");
                }
            }
        }
        return new Diagnosis(settings, fitted, settled, flat, tradeOffs, fitted.kappaMotor());
    }

    /** A lapse rate or a pull is always flat when it is small, and at its lower bound when there is none. That does no harm. */
    private static boolean mayBeAbsent(Parameter parameter) {
        return parameter.bounds().offset() > 0;
    }

    static Plan<Diagnosis> of(SampledObjective objective, FitSettings settings, Refinement.End end) {
        Parameters fitted = end.point();
        List<Parameters> points = new ArrayList<>(List.of(fitted));
        List<Parameter> probed = new ArrayList<>();
        for (Parameter parameter : settings.searched()) {
            SearchScale axis = SearchScale.of(parameter);
            for (int sign = -1; sign <= 1; sign += 2) {
                double place = axis.place(fitted.get(parameter)) + sign * DOUBLING;

                if (Math.abs(axis.clamp(place) - place) < DOUBLING / 2 && !mayBeAbsent(parameter)) {
                    points.add(fitted.with(parameter, axis.value(place)));
                    probed.add(parameter);
                }
            }
        }
        SearchScale kappa = SearchScale.of(Parameter.KAPPA_MOTOR);
        double[] places = settings.joint() ? new double[0] : kappa.evenPlaces(KAPPA_STEP);
        int firstPlace = points.size();
        Arrays.stream(places).forEach(place -> points.add(fitted.with(Parameter.KAPPA_MOTOR, kappa.value(place))));
        return objective.evaluate(fitted, points, SampleBudget.CLOSE).map(nlls -> {
            List<Parameter> flat = new ArrayList<>();
            for (int i = 0; i < probed.size(); i++) {
                if (nlls[1 + i] - nlls[0] < FLAT_NATS && !flat.contains(probed.get(i))) {
                    flat.add(probed.get(i));
                }
            }
            double best = settings.joint()
                    ? fitted.kappaMotor()
                    : kappa.value(vertex(places, Arrays.copyOfRange(nlls, firstPlace, nlls.length)));
            return new Diagnosis(settings, fitted, end.settled(), flat, List.of(), best);
        });
    }

    /** @param spacing the angle between neighbouring grid points, in degrees */
    List<String> warnings(
            ReportedLikelihood estimate, double nllAtBestKappa, double spacing, @Nullable ResponseSet responses) {
        List<String> warnings = new ArrayList<>();
        if (!settled) {
            warnings.add(UNSETTLED);
        }
        int trials = estimate.logDensities().length;
        if (trials < ENOUGH_TRIALS && !settings.free().isEmpty()) {
            warnings.add("only " + trials + " trials; with fewer than " + ENOUGH_TRIALS + " the estimates are rough");
        }
        for (Parameter parameter : settings.free()) {
            double value = fitted.get(parameter);
            if (value == parameter.upper() || (value == parameter.lower() && !mayBeAbsent(parameter))) {
                warnings.add(parameter.word() + " is at its " + (value == parameter.upper() ? "upper" : "lower")
                        + " bound, " + Numbers.brief(value) + ", so the data only limit it from one side");
            }
            if (flat.contains(parameter)) {
                warnings.add("the likelihood is flat in " + parameter.word() + ", so the data say little about it");
            }
        }
        if (!tradeOffs.isEmpty()) {
            warnings.add("these parameters trade off, so read them together: " + String.join(", ", tradeOffs));
        }
        warnings.addAll(ReportedLikelihood.gridWarnings(fitted, spacing));
        List<String> gains = new ArrayList<>();
        double jointGain = estimate.nll() - nllAtBestKappa;
        if (jointGain > WORTH_A_HINT && settings.free().contains(Parameter.KAPPA_MOTOR)) {
            gains.add(Numbers.fixed(jointGain, 0) + " with --joint");
        }
        double lapseGain = lapseGain(estimate, responses);
        if (lapseGain > WORTH_A_HINT) {
            gains.add(Numbers.fixed(lapseGain, 0) + " with --free lapse");
        }
        if (!gains.isEmpty()) {
            warnings.add("the nll would fall by at least " + String.join(", or ", gains)
                    + "; --preset full does both, and describes real listeners far better");
        }
        return warnings;
    }

    private double lapseGain(ReportedLikelihood estimate, @Nullable ResponseSet responses) {
        if (fitted.lapse() > 0 || settings.free().contains(Parameter.LAPSE)) {
            return 0;
        }
        DoubleUnaryOperator nll = lapse -> -Arrays.stream(estimate.logDensities())
                .map(logDensity -> Lapse.among(responses, lapse).addToLog(logDensity))
                .reduce(0, Double::sum);
        return estimate.nll() - nll.applyAsDouble(LineSearch.minimise(Parameter.LAPSE, nll));
    }

    /** The lowest place of the parabola through the lowest of some evenly spaced values and its neighbours. */
    private static double vertex(double[] places, double[] values) {
        int best = LineSearch.lowest(values);
        if (best == 0 || best == places.length - 1) {
            return places[best];
        }
        double before = values[best - 1] - values[best];
        double after = values[best + 1] - values[best];
        return places[best] + (places[1] - places[0]) * (before - after) / (2 * (before + after));
    }
}
