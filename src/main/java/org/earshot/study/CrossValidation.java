package org.earshot.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.Fit;
import org.earshot.inference.FitParameters;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.sphere.Directions;
import org.earshot.statistics.Score;
import org.earshot.work.Plan;

/** Leaves out each fold of a listener's trials in turn, fits the rest, and predicts what was left out. */
public final class CrossValidation {
    /**
     * How well the trials were predicted, each by the fit that did not see it.
     *
     * @param nlls of each trial, in the listener's order
     * @param nll of them all
     */
    public record Result(double[] nlls, Score nll, List<String> warnings) {
        public static final Result MISSING = new Result(new double[0], Score.MISSING, List.of());

        public boolean isMissing() {
            return nlls.length == 0;
        }

        public Score perTrial() {
            return new Score(nll.value() / nlls.length, nll.error() / nlls.length);
        }
    }

    private record Fold(ReportedLikelihood heldOut, boolean settled) {}

    private CrossValidation() {}

    /** Over folds that are {@link #dealt}. */
    public static Plan<Result> dealing(Fit fit, int folds) {
        return of(fit, dealt(fit.subject().trials().targets(), folds), part -> Plan.child(new FitParameters(part)));
    }

    /**
     * Over given folds. These are fitted whole, because release 0.1.0 stored them so.
     *
     * @param folds each trial's fold; with only one, the result is missing
     */
    public static Plan<Result> over(Fit fit, List<String> folds) {
        return of(fit, folds, part -> Plan.child(part).map(FitParameters.Result::of));
    }

    /**
     * Each trial's fold, with each target's repetitions dealt in turn. The dealing goes on from one target to the next,
     * so the folds are even also where targets are never repeated.
     */
    static List<String> dealt(Directions targets, int folds) {
        int[] groups = targets.groups();
        List<Integer> byTarget = IntStream.range(0, groups.length)
                .boxed()
                .sorted(Comparator.comparingInt(trial -> groups[trial]))
                .toList();
        String[] names = new String[groups.length];
        for (int turn = 0; turn < names.length; turn++) {
            names[byTarget.get(turn)] = "fold " + (turn % folds + 1) + " of " + folds;
        }
        return List.of(names);
    }

    private static Plan<Result> of(Fit fit, List<String> folds, Function<Fit, Plan<FitParameters.Result>> fitter) {
        List<String> names = folds.stream().distinct().toList();
        return names.size() < 2
                ? Plan.done(Result.MISSING)
                : Plan.each(names, name -> heldOut(fit, folds, name, fitter)).map(parts -> joined(folds, names, parts));
    }

    private static Plan<Fold> heldOut(
            Fit fit, List<String> folds, String fold, Function<Fit, Plan<FitParameters.Result>> fitter) {
        Trials trials = fit.subject().trials();
        Subject seen = fit.subject().withTrials(trials.where(i -> !folds.get(i).equals(fold)));
        Subject unseen = fit.subject().withTrials(trials.where(i -> folds.get(i).equals(fold)));
        return fitter.apply(new Fit(fit.participant(), fit.variant() + " without " + fold, seen, fit.settings()))
                .then(found -> Plan.child(new EstimateLikelihood(
                                fit.participant(),
                                fit.variant() + " on " + fold,
                                unseen,
                                found.parameters(),
                                fit.settings().accuracy(),
                                fit.settings().seed()))
                        .map(heldOut -> new Fold(heldOut, found.settled())));
    }

    private static Result joined(List<String> folds, List<String> names, List<Fold> parts) {
        double[] nlls = new double[folds.size()];
        int[] taken = new int[names.size()];
        for (int trial = 0; trial < nlls.length; trial++) {
            int fold = names.indexOf(folds.get(trial));
            nlls[trial] = -parts.get(fold).heldOut.logDensities()[taken[fold]++];
        }
        List<String> warnings = new ArrayList<>();
        if (!parts.stream().allMatch(Fold::settled)) {
            warnings.add(
                    "the search had not settled in every fold, so the held-out nll may be off; free fewer parameters");
        }
        if (!parts.stream().allMatch(part -> part.heldOut.converged())) {
            warnings.add(
                    "the held-out nll fell short of --precision; raise --max-samples, or allow for slips with --free lapse");
        }
        List<Score> scores = parts.stream()
                .map(part -> new Score(part.heldOut.nll(), part.heldOut.standardError()))
                .toList();
        return new Result(nlls, Score.sum(scores), warnings);
    }
}
