package org.earshot.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.stream.IntStream;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.testing.SharedData;
import org.earshot.testing.Subjects;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The six public listeners against an independent implementation, within the tolerances that it states. */
class ReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"P0001", "P0006", "P0031", "P0043", "P0107", "P0172"})
    void likelihoods(String participant) {
        NamedCsvRecord row = row("likelihood.csv", participant);
        Subject subject = Subjects.real(participant);
        Parameters point = Subjects.parameters(row);

        ReportedLikelihood converged =
                Subjects.likelihood(subject, point, Accuracy.converged(0.2, Accuracy.DEFAULT_BUDGET), 1);
        assertThat(converged.standardError()).isLessThanOrEqualTo(0.2);
        assertThat(converged.nll()).isCloseTo(SharedData.number(row, "nll"), within(1.5));

        ReportedLikelihood lapsing =
                Subjects.likelihood(subject, point.with(Parameter.LAPSE, 0.02), Accuracy.plain(1, 65_536), 1);
        assertThat(lapsing.nll()).isCloseTo(SharedData.number(row, "nll_with_lapse_0_02"), within(2.0));

        // This estimate has a heavy tail, so its median and quartiles are steadier than its mean and spread.
        DescriptiveStatistics rough = new DescriptiveStatistics(IntStream.range(0, 40)
                .mapToDouble(seed -> Subjects.likelihood(subject, point, Accuracy.plain(1, 200), seed)
                        .nll())
                .toArray());
        double spread = SharedData.number(row, "sd_at_200_samples");
        assertThat(rough.getPercentile(50)).isCloseTo(SharedData.number(row, "mean_at_200_samples"), within(spread));
        assertThat((rough.getPercentile(75) - rough.getPercentile(25)) / 1.35).isBetween(spread / 2, spread * 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P0001", "P0006", "P0031", "P0043", "P0107", "P0172"})
    void fits(String participant) {
        NamedCsvRecord row = row("fits.csv", participant);
        Subject subject = Subjects.real(participant);
        FitResult fit = Subjects.fit(subject, FitSettings.DEFAULT);
        Parameters right = Subjects.parameters(row);
        assertThat(fit.trials()).isEqualTo(Integer.parseInt(row.getField("trials")));
        assertThat(fit.parameters().sigmaMotor()).isCloseTo(SharedData.number(row, "sigma_motor"), withinPercentage(3));
        Parameters ours = fit.parameters().with(Parameter.KAPPA_MOTOR, right.kappaMotor());
        assertThat(Subjects.nll(subject, ours, 0.25)).isLessThan(Subjects.nll(subject, right, 0.25) + 1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"P0001", "P0006", "P0031", "P0043", "P0107", "P0172"})
    void pointingHabits(String participant) {
        NamedCsvRecord row = row("pointing.csv", participant);
        Subject subject = Subjects.real(participant);
        assertThat(Subjects.nll(Subjects.mixture(subject), Subjects.HABITS, 0.2))
                .isCloseTo(SharedData.number(row, "nll_mixture"), within(0.02));
        assertThat(Subjects.nll(subject, Subjects.HABITS, 0.2))
                .isCloseTo(SharedData.number(row, "nll_map"), within(1.5));
        assertThat(Subjects.nll(Subjects.sampling(subject), Subjects.HABITS.with(Parameter.SIGMA_ILD, 4), 0.2))
                .isCloseTo(SharedData.number(row, "nll_sample"), within(1.5));
    }

    /** This listener's likelihood is flat in sigma_ild above 2 dB, where a quadratic points the wrong way with this seed. */
    @Test
    void aFullFitDoesNotEndBeyondAPlateau() {
        Subject subject = Subjects.sampling(Subjects.real("P0001"));
        Parameters fitted = Subjects.fit(
                        subject, FitSettings.DEFAULT.full(subject.observer()).withSeed(2))
                .parameters();
        assertThat(Subjects.nll(subject, fitted, 0.25))
                .isLessThan(Subjects.nll(subject, fitted.with(Parameter.SIGMA_ILD, 3.4), 0.25) + 0.7);
    }

    private static NamedCsvRecord row(String table, String participant) {
        return SharedData.reference(table).stream()
                .filter(row -> row.getField("participant").equals(participant))
                .findFirst()
                .orElseThrow();
    }
}
