package org.earshot.model.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.benchmark.DirectTranscription;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.estimates.Sampler;
import org.earshot.model.pointing.Pointing;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Noise;
import org.earshot.sampling.Sweep;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;
import org.earshot.testing.Heads;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;
import org.junit.jupiter.api.Test;

/** Skipping grid points and fixed-point scores must pick the right winner everywhere within the bounds. */
class WinnerTest {
    private static final TestWorkspace WORKSPACE = TestWorkspace.SHARED;
    private static final Noise NOISE = Noise.of(3, "winners");
    private static final Directions TARGETS =
            Directions.of(List.of(Direction.of(0, 0), Direction.of(90, 0), Direction.of(225, 60)));

    @Test
    void onASyntheticHeadThroughOtherEars() {
        assertThat(worstLoss(Heads.file(1), Heads.file(2), Level.PEAK)).isLessThan(0.01);
    }

    @Test
    void onARealHeadThroughOwnAndOtherEars() {
        NamedFile own = Subjects.realHrtf("P0043");
        assertThat(worstLoss(own, own, Level.MEAN)).isLessThan(0.01);
        assertThat(worstLoss(own, Subjects.realHrtf("P0001"), Level.PEAK)).isLessThan(0.01);
    }

    @Test
    void thePlainLikelihoodIsTheDirectOne() {
        Parameters point = Parameters.of(9, 40, 20);
        Subject subject = Subjects.simulated(Heads.file(1), point, 2, 1);
        List<Target> targets = subject.run(WORKSPACE).targets();
        PartialLikelihood[] partials = new SampleTargets(
                        subject.bayesian(), targets, List.of(point), new SampleRange(NOISE, 0, 70), true)
                .run(WORKSPACE)
                .partials()[0];
        double direct =
                new DirectTranscription(WORKSPACE.get(subject.bayesian().template()), point).nll(targets, NOISE, 70);
        assertThat(Likelihood.of(Pointing.of(point, null), targets, List.of(partials))
                        .nll())
                .isCloseTo(direct, within(0.01));
    }

    private static double worstLoss(NamedFile own, NamedFile played, Level level) {
        BayesianObserver observer = Subjects.observer(own);
        Perception perception = WORKSPACE.get(observer);
        Template template = WORKSPACE.get(observer.template());
        int[] pointOf = IntStream.range(0, perception.cells())
                .map(cell -> template.grid().nearest(perception.grid().get(cell)))
                .toArray();
        Stimulus.Heard heard =
                Stimulus.of(played, MeasuredCues.of(own.hash()), level).hear(TARGETS, WORKSPACE);
        float[] shift = new float[perception.cues()];
        for (int cue = 0; cue < shift.length; cue++) {
            shift[cue] = cue == 1 ? 6 : (cue % 5 - 2) * 0.7f;
        }
        List<Target> targets = IntStream.range(0, TARGETS.size())
                .mapToObj(i -> Target.of(heard.cues(i)).withShifts(i == 0 ? new float[][] {shift} : new float[0][]))
                .toList();
        Sampler sampler = new Sampler(Kernels.current(), perception, targets);
        Sweep sweep = new Sweep(Kernels.current(), perception.tiled());
        double worst = 0;
        int block = 0;
        for (Parameters point : points()) {
            Noise noise = NOISE.and(block++);
            int[][] winners = new int[TARGETS.size() + 1][Kernel.SWEEP];
            sweep.draw(noise, 0, Kernel.SWEEP);
            sweep.race(sampler.costs(point), winners, 0);
            DirectTranscription direct = new DirectTranscription(template, point);
            double[][] samples = direct.noise(noise, Kernel.SWEEP);
            for (int row = 0; row < winners.length; row++) {
                for (int s = 0; s < samples.length; s++) {
                    double[] z = samples[s].clone();
                    for (int cue = 0; row == 1 && cue < z.length; cue++) {
                        z[cue] += shift[cue];
                    }
                    double[] scores = direct.scores(heard.cues(Math.max(0, row - 1)), z);
                    worst = Math.max(
                            worst, scores[DirectTranscription.highest(scores)] - scores[pointOf[winners[row][s]]]);
                }
            }
        }
        return worst;
    }

    /** Every corner of the bounds, and points between. */
    private static List<Parameters> points() {
        List<Parameters> points = new ArrayList<>();
        for (double spectral : new double[] {0.1, 1, 6, 50}) {
            for (double prior : new double[] {1, 25, 180}) {
                for (double ild : new double[] {0.1, 1, 50}) {
                    points.add(Parameters.of(spectral, prior, 1).with(Parameter.SIGMA_ILD, ild));
                }
            }
        }
        points.add(Parameters.of(8, 40, 1).with(Parameter.SIGMA_ITD, Parameter.SIGMA_ITD.lower()));
        points.add(Parameters.of(8, 40, 1).with(Parameter.SIGMA_ITD, Parameter.SIGMA_ITD.upper()));
        return points;
    }
}
