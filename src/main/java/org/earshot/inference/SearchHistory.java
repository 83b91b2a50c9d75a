package org.earshot.inference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.inference.search.LineSearch;
import org.earshot.inference.search.SampleBudget;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.work.PlanProgress;

/** The points that a fit has evaluated, and the progress that it reports. */
final class SearchHistory {
    private final List<Parameter> shown;
    private final List<FitResult.Point> points = new ArrayList<>();
    private final List<Map<String, Double>> rows = new ArrayList<>();

    /** @param free the parameters that tell the points apart */
    SearchHistory(Observer observer, List<Parameter> free) {
        Parameter first = observer instanceof BayesianObserver ? Parameter.SIGMA_SPECTRAL : Parameter.SIGMA_POLAR;
        this.shown = Stream.concat(Stream.of(first, Parameter.SIGMA_PRIOR), free.stream())
                .distinct()
                .toList();
    }

    /** Takes in a round of the search, and says where that stands. */
    PlanProgress note(SampleBudget budget, List<Parameters> round, double[] nlls) {
        for (int i = 0; i < nlls.length; i++) {
            points.add(new FitResult.Point(round.get(i), nlls[i]));
            rows.add(values(round.get(i), nlls[i]));
        }
        int best = LineSearch.lowest(nlls);
        return searching(budget.stage(), budget.fraction(), round.get(best), nlls[best]);
    }

    List<FitResult.Point> points() {
        return List.copyOf(points);
    }

    private PlanProgress searching(String stage, double fraction, Parameters best, double nll) {
        Map<String, Double> values = values(best, nll);
        values.put(Parameter.KAPPA_MOTOR.word(), best.kappaMotor());
        values.put("sigma_motor", best.sigmaMotor());
        return new PlanProgress(stage, fraction, values, List.copyOf(rows));
    }

    /** @param before the share of the work that was done before sampling to the precision began */
    PlanProgress converging(Parameters point, ReportedLikelihood.Step step, Accuracy accuracy, double before) {
        double done = accuracy.plain() ? (double) step.samples() / accuracy.samples() : 1;
        if (!accuracy.plain() && step.standardError() > accuracy.precision()) {
            done = accuracy.precision() * accuracy.precision() / (step.standardError() * step.standardError());
        }
        PlanProgress progress = searching("converging", before + (1 - before) * done, point, step.nll());
        progress.values().put("samples", (double) step.samples());
        if (Double.isFinite(step.standardError())) {
            progress.values().put("nll_se", step.standardError());
        }
        return progress;
    }

    private Map<String, Double> values(Parameters point, double nll) {
        Map<String, Double> values = new LinkedHashMap<>();
        shown.forEach(parameter -> values.put(parameter.word(), point.get(parameter)));
        values.put("nll", nll);
        return values;
    }
}
