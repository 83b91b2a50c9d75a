package org.earshot.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.importance.ImportancePosterior;
import org.earshot.inference.posterior.importance.ImportanceResult;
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
 * <p>{@code mvn -q -Dbench="PosteriorCost [SEEDS [paper|full|mixture [LISTENER...]]]"}
 */
public final class PosteriorCost {
    private static final List<String> LISTENERS = List.of("P0001", "P0006", "P0031", "P0043", "P0107", "P0172");

    private PosteriorCost() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
        String model = args.length > 1 ? args[1] : "paper";
        List<String> listeners = args.length > 2 ? List.of(args).subList(2, args.length) : LISTENERS;
        Subject first = subject("P0043", model);
        FitSettings usual = model.equals("paper") ? FitSettings.DEFAULT : FitSettings.DEFAULT.full(first.observer());
        Subjects.fit(first, usual);
        posterior(first, usual);
        System.out.println("listener,fit_s,posterior_s,ratio,scatter_over_error,evidence_scatter,evidence_error");
        double allFits = 0;
        double allPosteriors = 0;
        for (String listener : listeners) {
            Subject subject = subject(listener, model);
            Loop.run(Plan.run(subject));
            ListenerPosterior[] results = new ListenerPosterior[seeds];
            double fits = 0;
            double posteriors = 0;
            for (int seed = 0; seed < seeds; seed++) {
                FitSettings settings = usual.withSeed(seed + 1);
                double start = seconds();
                Subjects.fit(subject, settings);
                double between = seconds();
                results[seed] = posterior(subject, settings);
                fits += between - start;
                posteriors += seconds() - between;
                if (results[seed] instanceof ImportanceResult weighted) {
                    System.out.printf(
                            Locale.ROOT,
                            "# %d draws, worth %.0f%n",
                            weighted.weighted().weights().length,
                            weighted.weighted().effective());
                }
                if (!results[seed].converged()) {
                    System.out.println("unconverged: " + results[seed].warnings());
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s,%.2f,%.2f,%.1f,%.2f,%.2f,%.2f%n",
                    listener,
                    fits / seeds,
                    posteriors / seeds,
                    posteriors / fits,
                    scatterOverError(results),
                    over(results, ListenerPosterior::logEvidence).getStandardDeviation(),
                    over(results, ListenerPosterior::logEvidenceError).getQuadraticMean());
            allFits += fits;
            allPosteriors += posteriors;
        }
        System.out.printf(Locale.ROOT, "a posterior costs %.1f fits%n", allPosteriors / allFits);
    }

    private static Subject subject(String listener, String model) {
        Subject real = Subjects.real(listener);
        return switch (model) {
            case "paper" -> real;
            case "full" -> Subjects.sampling(real);
            case "mixture" -> Subjects.mixture(real);
            default -> throw new IllegalArgumentException("the models are paper, full and mixture");
        };
    }

    /** For each parameter the summary that scatters most, over its reported error; then the mean of those. */
    private static double scatterOverError(ListenerPosterior[] results) {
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

    private static DescriptiveStatistics over(ListenerPosterior[] results, ToDoubleFunction<ListenerPosterior> figure) {
        return new DescriptiveStatistics(Stream.of(results).mapToDouble(figure).toArray());
    }

    private static ListenerPosterior posterior(Subject subject, FitSettings settings) {
        PosteriorSettings widest = PosteriorSettings.like(settings);
        return Posterior.serves(subject.observer(), widest)
                ? Loop.run(new Posterior("listener", "", subject, widest).plan())
                : Loop.run(new ImportancePosterior("listener", "", subject, widest).plan());
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
