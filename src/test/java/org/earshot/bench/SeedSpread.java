package org.earshot.bench;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.inference.Accuracy;
import org.earshot.inference.FitResult;
import org.earshot.inference.FitSettings;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.testing.SharedData;
import org.earshot.testing.Subjects;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/** Is nll_se honest, and do fits depend on the seed? Arguments: the number of seeds, 20 if absent. */
public final class SeedSpread {
    private SeedSpread() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
        System.out.println(
                "participant  nll-right  sd  nll_se  ratio | fits: sigma_spectral  sigma_prior  nll sd  nll_se");
        double variance = 0;
        double reported = 0;
        for (NamedCsvRecord row : SharedData.reference("likelihood.csv")) {
            Subject subject = Subjects.real(row.getField("participant"));
            Parameters parameters = Subjects.parameters(row);
            List<ReportedLikelihood> estimates = IntStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> Subjects.likelihood(subject, parameters, Accuracy.DEFAULT, seed))
                    .toList();
            List<FitResult> fits = IntStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> Subjects.fit(subject, FitSettings.DEFAULT.withSeed(seed)))
                    .toList();
            DescriptiveStatistics nll = of(estimates, ReportedLikelihood::nll);
            double error = of(estimates, ReportedLikelihood::standardError).getQuadraticMean();
            DescriptiveStatistics spectral = of(fits, fit -> fit.parameters().sigmaSpectral());
            DescriptiveStatistics prior = of(fits, fit -> fit.parameters().sigmaPrior());
            variance += nll.getVariance();
            reported += error * error;
            System.out.printf(
                    Locale.ROOT,
                    "%s  %+.2f  %.2f  %.2f  %.2f | %.2f ± %.2f  %.1f ± %.1f  %.2f  %.2f%n",
                    row.getField("participant"),
                    nll.getMean() - SharedData.number(row, "nll"),
                    nll.getStandardDeviation(),
                    error,
                    nll.getStandardDeviation() / error,
                    spectral.getMean(),
                    spectral.getStandardDeviation(),
                    prior.getMean(),
                    prior.getStandardDeviation(),
                    of(fits, fit -> fit.estimate().nll()).getStandardDeviation(),
                    of(fits, fit -> fit.estimate().standardError()).getQuadraticMean());
        }
        System.out.printf(Locale.ROOT, "pooled spread over nll_se: %.2f%n", Math.sqrt(variance / reported));
    }

    private static <T> DescriptiveStatistics of(List<T> items, ToDoubleFunction<T> value) {
        return new DescriptiveStatistics(items.stream().mapToDouble(value).toArray());
    }
}
