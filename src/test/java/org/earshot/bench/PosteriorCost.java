package org.earshot.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorResult;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.summaries.Interval;
import org.earshot.model.Subject;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.work.Plan;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * For the six public listeners: how many fits does a posterior cost, in one thread's time with the template made? And do
 * the reported errors match the scatter between seeds?
 *
 * <p>{@code mvn -q -Dbench="PosteriorCost [SEEDS]"}
 */
public final class PosteriorCost {
    private static final List<String> LISTENERS = List.of("P0001", "P0006", "P0031", "P0043", "P0107", "P0172");

    private PosteriorCost() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
        Subjects.fit(Subjects.real("P0043"), FitSettings.DEFAULT);
        posterior(Subjects.real("P0043"), FitSettings.DEFAULT);
        System.out.println("listener,fit_s,posterior_s,ratio,scatter_over_error,evidence_scatter,evidence_error");
        double allFits = 0;
        double allPosteriors = 0;
        for (String listener : LISTENERS) {
            Subject subject = Subjects.real(listener);
            Loop.run(Plan.run(subject));
            PosteriorResult[] results = new PosteriorResult[seeds];
            double fits = 0;
            double posteriors = 0;
            for (int seed = 0; seed < seeds; seed++) {
                FitSettings settings = FitSettings.DEFAULT.withSeed(seed + 1);
                double start = seconds();
                Subjects.fit(subject, settings);
                double between = seconds();
                results[seed] = posterior(subject, settings);
                fits += between - start;
                posteriors += seconds() - between;
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.2f,%.2f,%.1f,%.2f,%.2f,%.2f%n",
                    listener,
                    fits / seeds,
                    posteriors / seeds,
                    posteriors / fits,
                    scatterOverError(results),
                    over(results, PosteriorResult::logEvidence).getStandardDeviation(),
                    over(results, PosteriorResult::logEvidenceError).getQuadraticMean());
            allFits += fits;
            allPosteriors += posteriors;
        }
        System.out.printf(Locale.ROOT, "a posterior costs %.1f fits%n", allPosteriors / allFits);
    }

    /** For each parameter the summary that scatters most, over its reported error; then the mean of those. */
    private static double scatterOverError(PosteriorResult[] results) {
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        for (int i = 0; i < results[0].summaries().size(); i++) {
            int axis = i;
            double scatter = Stream.<ToDoubleFunction<Interval>>of(Interval::lower, Interval::median, Interval::upper)
                    .mapToDouble(figure -> over(
                                    results,
                                    r -> figure.applyAsDouble(
                                            r.summaries().get(axis).interval()))
                            .getStandardDeviation())
                    .max()
                    .orElseThrow();
            ratios.addValue(scatter
                    / over(results, r -> r.summaries().get(axis).error()).getQuadraticMean());
        }
        return ratios.getMean();
    }

    private static DescriptiveStatistics over(PosteriorResult[] results, ToDoubleFunction<PosteriorResult> figure) {
        return new DescriptiveStatistics(Stream.of(results).mapToDouble(figure).toArray());
    }

    private static PosteriorResult posterior(Subject subject, FitSettings settings) {
        return Loop.run(new Posterior("listener", "", subject, PosteriorSettings.like(settings)).plan());
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
