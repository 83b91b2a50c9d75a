package org.earshot.model.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.model.BayesianObserver;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.model.ResponseSet;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.PaperTargets;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.template.GridChoice;
import org.earshot.testing.Heads;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SmoothLikelihoodTest {
    private static final TestWorkspace WORKSPACE = TestWorkspace.SHARED;
    private static final Noise NOISE = Noise.of(2, "smooth");
    private static final Subject SUBJECT = withASlip(Subjects.simulated(Heads.file(1), Subjects.HABITS, 3, 1));
    private static final ResponseSet CHOICES = new ResponseSet(PaperTargets.all());

    private static Subject withASlip(Subject subject) {
        List<TargetAndResponse> pointings = new ArrayList<>(subject.trials().pointings());
        pointings.add(new TargetAndResponse(Direction.of(90, 0), Direction.of(290, 10)));
        return Subjects.of(Heads.file(1), pointings);
    }

    static Stream<Subject> subjects() {
        Subject mixture = Subjects.mixture(SUBJECT);
        BayesianObserver bayesian = SUBJECT.bayesian();
        return Stream.of(
                SUBJECT,
                mixture,
                new Subject("", new MixtureObserver(GridChoice.DEFAULT, Prior.HORIZON, CHOICES), mixture.trials()),
                new Subject("", bayesian.choosingAmong(CHOICES), SUBJECT.trials()));
    }

    private static SmoothLikelihood likelihood(Subject subject, Parameters point) {
        return SmoothLikelihood.around(
                        subject.observer(), subject.run(WORKSPACE).targets(), List.of(point), NOISE, 256, WORKSPACE)
                .get(0);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void itsSlopesAreThoseOfItsValues(Subject subject) {
        List<Parameter> sloped = Arrays.stream(Parameter.values())
                .filter(parameter ->
                        subject.observer().uses(parameter) && SmoothLikelihood.covers(subject.observer(), parameter))
                .toList();
        for (double kappa : new double[] {0.7, 45, 600}) {
            Parameters point = Subjects.HABITS.with(Parameter.KAPPA_MOTOR, kappa);
            SmoothLikelihood likelihood = likelihood(subject, point);
            double[] slopes = new double[sloped.size()];
            likelihood.nll(point, sloped, slopes);
            for (int i = 0; i < slopes.length; i++) {
                Parameter parameter = sloped.get(i);
                double scale = parameter.bounds().slope(point.get(parameter));
                double after = likelihood.nll(
                        point.with(parameter, point.get(parameter) + 1e-4 * scale), List.of(), new double[0]);
                double before = likelihood.nll(
                        point.with(parameter, point.get(parameter) - 1e-4 * scale), List.of(), new double[0]);
                assertThat(slopes[i] * scale)
                        .as("%s at κ %s", parameter, kappa)
                        .isCloseTo((after - before) / 2e-4, within(0.05));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 0.02", "1000, 0"})
    void itAgreesWithTheSampledLikelihoodEvenFarFromEveryEstimate(double kappa, double lapse) {
        Parameters point = Subjects.HABITS.with(Parameter.KAPPA_MOTOR, kappa).with(Parameter.LAPSE, lapse);
        List<Target> targets = SUBJECT.run(WORKSPACE).targets();
        PartialLikelihood[] partials = new SampleTargets(
                        SUBJECT.bayesian(), targets, List.of(point), new SampleRange(NOISE, 0, 256), true)
                .run(WORKSPACE)
                .partials()[0];
        double[] expected = Likelihood.of(Pointing.of(point, null), targets, List.of(partials))
                .logDensities();
        assertThat(likelihood(SUBJECT, point).logDensities(point)).containsExactly(expected, within(0.01));
        assertThat(Arrays.stream(expected).min().orElseThrow()).isLessThan(lapse == 0 ? -300 : 0);
    }
}
