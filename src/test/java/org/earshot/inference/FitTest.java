package org.earshot.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.PlanProgress;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class FitTest {
    private static final Parameters TRUTH = Parameters.of(6, 30, MotorNoise.kappa(10));

    private static Subject simulated(Parameters truth, int repetitions) {
        return Subjects.simulated(Heads.file(1), truth, repetitions, 5);
    }

    @Test
    void aJointFitFindsTheTruthAndReportsItsProgress() {
        Loop<FitResult> loop = new Loop<>(TestWorkspace.SHARED);
        FitResult fit = loop.drive(new Fit("S", "", simulated(TRUTH, 12), FitSettings.DEFAULT.withJoint(true)).plan());
        assertThat(fit.parameters().sigmaSpectral()).isCloseTo(6, withinPercentage(20));
        assertThat(fit.parameters().sigmaPrior()).isCloseTo(30, withinPercentage(30));
        assertThat(fit.parameters().sigmaMotor()).isCloseTo(10, withinPercentage(15));
        assertThat(fit.estimate().standardError()).isLessThanOrEqualTo(0.5);
        assertThat(fit.bic()).isCloseTo(3 * Math.log(396) + 2 * fit.estimate().nll(), within(1e-9));
        assertThat(fit.warnings()).isEmpty();
        PlanProgress last = loop.reports().get(loop.reports().size() - 1);
        assertThat(last.values())
                .containsEntry("nll", fit.estimate().nll())
                .containsEntry("sigma_prior", fit.parameters().sigmaPrior());
        assertThat(last.points()).hasSameSizeAs(fit.surface());
    }

    @Test
    void warnsOfBoundsFlatnessFewTrialsAndAFineHand() {
        FitResult fit = Subjects.fit(simulated(Parameters.of(0.5, 180, 5000), 1), FitSettings.DEFAULT);
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.startsWith("only 33 trials"))
                .anyMatch(warning -> warning.startsWith("kappa_motor is at its upper bound, 1000"))
                .anyMatch(warning -> warning.contains("flat in sigma_prior"))
                .anyMatch(warning -> warning.contains("finer than the grid"));
    }

    @Test
    void pointsToJointAndLapseWhereTheyWouldGain() {
        List<TargetAndResponse> pointings =
                new ArrayList<>(simulated(TRUTH, 3).trials().pointings());
        // Slips to the floor that keep their lateral angle escape the first stage.
        for (int i = 0; i < pointings.size(); i += 12) {
            TargetAndResponse trial = pointings.get(i);
            pointings.set(
                    i,
                    new TargetAndResponse(
                            trial.target(),
                            Direction.ofLateralPolar(trial.response().lateral(), -90)));
        }
        FitSettings motorAlone = FitSettings.DEFAULT.withFixed(TRUTH).withFree(List.of(Parameter.KAPPA_MOTOR));
        FitResult fit = Subjects.fit(Subjects.of(Heads.file(1), pointings), motorAlone);
        assertThat(fit.warnings()).anyMatch(w -> w.contains("with --joint") && w.contains("with --free lapse"));
        assertThat(fit.bestKappa()).isLessThan(fit.parameters().kappaMotor());
        assertThat(fit.nllAtBestKappa()).isLessThan(fit.estimate().nll() - 10);
    }

    @Test
    void theFirstStageNeedsThreeCentralTrialsAndKeepsThoseOnTheCutOff() {
        TargetAndResponse edge = new TargetAndResponse(Direction.of(150, 0), Direction.of(140, 5));
        TargetAndResponse side = new TargetAndResponse(Direction.of(31, 0), Direction.of(40, 5));
        Subject enough = Subjects.of(Heads.file(1), List.of(edge, edge, edge, side));
        assertThat(new FitMotorNoise(enough, TRUTH, false).run(TestWorkspace.SHARED))
                .isBetween(5.0, 200.0);
        assertThatThrownBy(
                        () -> Subjects.fit(Subjects.of(Heads.file(1), List.of(edge, edge, side)), FitSettings.DEFAULT))
                .hasMessageContaining("at least 3 trials")
                .hasMessageContaining("there are 2");
    }

    @Test
    void importanceSamplingAgreesWithManyPlainSamplesAndKnowsItsError() {
        Subject subject = simulated(Parameters.of(8, 35, 25), 2);
        double plain = Subjects.likelihood(subject, TRUTH, Accuracy.plain(1, 200_000), 1)
                .nll();
        List<ReportedLikelihood> estimates = IntStream.range(0, 24)
                .mapToObj(seed -> Subjects.likelihood(subject, TRUTH, Accuracy.converged(5, 2048), seed))
                .toList();
        DescriptiveStatistics nll = new DescriptiveStatistics(
                estimates.stream().mapToDouble(ReportedLikelihood::nll).toArray());
        double error = estimates.stream()
                .mapToDouble(ReportedLikelihood::standardError)
                .average()
                .orElseThrow();
        assertThat(nll.getMean()).isCloseTo(plain, within(0.4));
        assertThat(nll.getStandardDeviation()).isBetween(error / 1.5, error * 1.5);
    }

    @Test
    void aResponseFarFromEverythingIsFiniteAndNamed() {
        List<TargetAndResponse> pointings =
                new ArrayList<>(simulated(TRUTH, 1).trials().pointings());
        pointings.set(6, new TargetAndResponse(Direction.of(90, 0), Direction.of(270, 0)));
        Subject subject = Subjects.of(Heads.file(1), pointings);
        Parameters sharp = TRUTH.with(Parameter.KAPPA_MOTOR, 1000);
        ReportedLikelihood plain = Subjects.likelihood(subject, sharp, Accuracy.plain(1, 200), 1);
        assertThat(plain.logDensities()[6]).isBetween(-2100.0, -750.0);
        assertThat(plain.standardError()).isFinite();
        assertThat(plain.warnings()).last().asString().contains("rests on only a few samples");

        ReportedLikelihood spent = Subjects.likelihood(subject, sharp, Accuracy.converged(0.01, 4096), 1);
        assertThat(spent.converged()).isFalse();
        assertThat(spent.samples()).isEqualTo(4096);
        assertThat(spent.logDensities()[6]).isGreaterThan(plain.logDensities()[6] + 100);
        assertThat(spent.warnings()).last().asString().contains("after 4096 samples", "rows ");
    }

    @Test
    void plainSamplingTakesExactlyItsCountEvenOfOne() {
        Subject subject = simulated(TRUTH, 1);
        assertThat(Subjects.likelihood(subject, TRUTH, Accuracy.plain(1, 2100), 1)
                        .steps())
                .extracting(ReportedLikelihood.Step::samples)
                .containsExactly(2048, 2100);
        ReportedLikelihood one = Subjects.likelihood(subject, TRUTH, Accuracy.plain(1, 1), 1);
        assertThat(one.nll()).isFinite();
        assertThat(one.standardError()).isNaN();
    }

    @Test
    void anUnknownBiasDoesNotPassForMotorNoise() {
        Parameters biased = TRUTH.with(Parameter.BIAS_LATERAL, 9);
        Subject subject = Subjects.simulated(Heads.file(1), biased, 12, 1);
        double known = new FitMotorNoise(subject, biased, false).run(TestWorkspace.SHARED);
        assertThat(new FitMotorNoise(subject, TRUTH, true).run(TestWorkspace.SHARED))
                .isBetween(0.99 * known, 1.1 * known);
        assertThat(new FitMotorNoise(subject, TRUTH, false).run(TestWorkspace.SHARED))
                .isLessThan(0.75 * known);
    }
}
