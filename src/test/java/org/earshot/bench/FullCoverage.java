package org.earshot.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.importance.ImportancePosterior;
import org.earshot.inference.posterior.importance.ImportanceResult;
import org.earshot.inference.posterior.summaries.Summary;
import org.earshot.model.Decision;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.sampling.Noise;
import org.earshot.template.GridChoice;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.work.NamedFile;

/**
 * How often do the full model's 95% intervals cover the truth? The listeners have every pointing habit, drawn from the
 * ranges that {@code recover} uses, and answer 297 trials through the ears of P0043. A line for each comes first.
 *
 * <p>{@code mvn -q -Dbench="FullCoverage [LISTENERS [GRID [TOLERANCE]]]"}
 */
public final class FullCoverage {
    private FullCoverage() {}

    public static void main(String[] args) {
        int listeners = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        NamedFile hrtf = Subjects.realHrtf("P0043");
        Observer observer = Subjects.observer(
                        hrtf, args.length > 1 ? Integer.parseInt(args[1]) : GridChoice.DEFAULT.size())
                .with(Decision.SAMPLE);
        FitSettings full = FitSettings.DEFAULT.full(observer);
        double tolerance = args.length > 2 ? Double.parseDouble(args[2]) : PosteriorSettings.DEFAULT_TOLERANCE;
        List<List<String>> misses = new ArrayList<>();
        int unconverged = 0;
        for (int listener = 0; listener < listeners; listener++) {
            Parameters truth = truth(full.free(), listener);
            Subject subject = Subjects.simulated(hrtf, observer, truth, 9, listener);
            ImportanceResult result = Loop.run(new ImportancePosterior(
                            "listener",
                            "",
                            subject,
                            PosteriorSettings.like(full.withSeed(listener)).withTolerance(tolerance))
                    .plan());
            misses.add(result.summaries().stream()
                    .filter(summary -> !covers(summary, truth))
                    .map(summary -> summary.quantity().word())
                    .toList());
            unconverged += result.converged() ? 0 : 1;
            System.out.printf(
                    Locale.ROOT,
                    "listener %d: %d draws, worth %.0f; missed %s%n",
                    listener + 1,
                    result.weighted().weights().length,
                    result.weighted().effective(),
                    misses.get(listener));
        }
        System.out.println("parameter,covered_percent");
        for (Quantity quantity : PosteriorSettings.like(full).free()) {
            long covered = misses.stream()
                    .filter(missed -> !missed.contains(quantity.word()))
                    .count();
            System.out.printf(Locale.ROOT, "%s,%.0f%n", quantity.word(), 100.0 * covered / listeners);
        }
        System.out.println(unconverged + " unconverged");
    }

    private static Parameters truth(List<Parameter> free, int listener) {
        UniformRandomProvider random = Noise.of(listener, "coverage").generator();
        Parameters truth = Parameters.DEFAULT;
        for (Parameter parameter : free) {
            truth = new Quantity(parameter).set(truth, parameter.usual().at(random.nextDouble()));
        }
        return truth;
    }

    private static boolean covers(Summary summary, Parameters truth) {
        double value = summary.quantity().in(truth);
        return value >= summary.interval().lower()
                && value <= summary.interval().upper();
    }
}
