package org.earshot.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.earshot.benchmark.DirectTranscription;
import org.earshot.cues.CueKind;
import org.earshot.cues.CueSettings;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Stimulus;
import org.earshot.model.likelihood.BinauralEstimates;
import org.earshot.model.likelihood.PredictDensity;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.Template;
import org.earshot.template.TemplateRecipe;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.NamedFile;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final TestWorkspace WORKSPACE = TestWorkspace.SHARED;

    @Test
    void predictionsMeetTheRightAnswers() {
        Map<String, Double> wider =
                Map.of("polar_error", 0.8, "angular_error", 0.8, "quadrant_error", 1.6, "polar_bias", 2.5);
        List<NamedCsvRecord> rows = SharedData.reference("predictions.csv");
        assertThat(rows).hasSize(3);
        for (NamedCsvRecord row : rows) {
            NamedFile own = Subjects.realHrtf(row.getField("participant"));
            CueKind kind = row.getField("cues").equals("gradient") ? CueKind.GRADIENT : CueKind.AMPLITUDE;
            MeasuredCues cues = new MeasuredCues(own.hash(), CueSettings.DEFAULT.withKind(kind));
            Simulation simulation = new Simulation(
                    own.name(),
                    BayesianObserver.of(new TemplateRecipe(cues, Interpolation.SHMAX, GridChoice.DEFAULT, null)),
                    Stimulus.of(Subjects.realHrtf(row.getField("stimulus")), cues, Level.MEAN),
                    Subjects.parameters(row),
                    Directions.of(PaperTargets.all()),
                    2000,
                    Noise.of(1, "simulate").and("simulated"));
            Metrics metrics = Metrics.of(simulation.pointings(simulation.run(WORKSPACE)), Cutoffs.DEFAULT);
            assertThat(Arrays.stream(Metric.values())
                            .filter(metric -> row.getHeader().contains(metric.column())))
                    .hasSize(7)
                    .allSatisfy(metric -> assertThat(metrics.get(metric))
                            .as("%s in %s", metric, row.getFields())
                            .isCloseTo(
                                    SharedData.number(row, metric.column()),
                                    within(wider.getOrDefault(metric.column(), 0.4))));
        }
    }

    @Test
    void trialsDoNotDependOnHowTheWorkIsCutOrOnLaterRepetitions() {
        Simulation many = Subjects.simulation(Heads.file(1), Parameters.DEFAULT, 1100, 1);
        Simulation.Result whole = many.run(WORKSPACE);
        assertThat(Loop.run(many.plan()).responses().x())
                .isEqualTo(whole.responses().x());
        Simulation.Result few = many.of(many.targets(), 3).run(WORKSPACE);
        assertThat(few.responses().get(5 * 3 + 2)).isEqualTo(whole.responses().get(5 * 1100 + 2));
    }

    @Test
    void aTargetListedTwiceGetsNoiseOfItsOwn() {
        Simulation twice = Subjects.simulation(Heads.file(1), Parameters.DEFAULT, 1, 1)
                .of(Directions.of(List.of(Direction.FRONT, Direction.FRONT)), 1);
        assertThat(twice.run(WORKSPACE).responses().toList()).doesNotHaveDuplicates();
    }

    @Test
    void aTargetFarFromTheMeasurementsIsWarnedAbout() {
        Simulation below = Subjects.simulation(Heads.file(1), Parameters.DEFAULT, 1, 1)
                .of(Directions.of(List.of(Direction.FRONT, Direction.of(0, -80))), 20_000);
        // So many repetitions put each target in a task of its own.
        assertThat(Loop.run(below.plan()).warnings())
                .singleElement()
                .asString()
                .startsWith("S1.sofa: 1 of 2 targets are over 10°");
    }

    @Test
    void thePosteriorSumsToOneAndPeaksAtTheEstimate() {
        TrialPosterior.Result belief =
                new TrialPosterior(Subjects.simulation(Heads.file(1), Parameters.DEFAULT, 2, 4)).run(WORKSPACE);
        assertThat(Arrays.stream(belief.logPosterior()).map(Math::exp).sum()).isCloseTo(1, within(1e-9));
        assertThat(belief.grid().get(DirectTranscription.highest(belief.logPosterior())))
                .isEqualTo(belief.estimate());
    }

    @Test
    void binauralEstimatesAgreeWithASumOverALattice() {
        NamedFile head = Heads.file(1);
        Template template = WORKSPACE.get(
                new TemplateRecipe(MeasuredCues.of(head.hash()), Interpolation.SHMAX, GridChoice.ofSize(150), null));
        double[] target = Subjects.ownEars(head)
                .hear(Directions.of(List.of(Direction.of(20, 30))), WORKSPACE)
                .cues(0);
        double[] lattice = new double[150];
        double[] scores = new double[150];
        for (double a = -6; a < 6; a += 0.02) {
            for (double b = -6; b < 6; b += 0.02) {
                for (int j = 0; j < scores.length; j++) {
                    double itd = (target[0] - template.values()[j][0]) / 0.569 + a;
                    double ild = target[1] - template.values()[j][1] + b;
                    scores[j] = -itd * itd - ild * ild;
                }
                lattice[DirectTranscription.highest(scores)] += Math.exp(-(a * a + b * b) / 2) * 4e-4 / (2 * Math.PI);
            }
        }
        assertThat(new BinauralEstimates(template, Parameters.DEFAULT).probabilities(target))
                .containsExactly(lattice, within(0.004));
    }

    @Test
    void thePredictedDensityIntegratesToOne() {
        Parameters point = Parameters.of(6, 30, 30).with(Parameter.LAPSE, 0.1);
        double[] densities =
                new PredictDensity(Subjects.simulated(Heads.file(1), point, 1, 1), point, 1500).run(WORKSPACE);
        assertThat(Arrays.stream(densities).average().orElseThrow() * 4 * Math.PI)
                .isCloseTo(1, within(0.01));
    }
}
