package org.earshot.testing;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialFormat;
import org.earshot.formats.trials.TrialTable;
import org.earshot.inference.Accuracy;
import org.earshot.inference.EstimateLikelihood;
import org.earshot.inference.Fit;
import org.earshot.inference.FitResult;
import org.earshot.inference.FitSettings;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Decision;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.model.simulation.Simulation;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.NamedFile;

/** Real and simulated listeners under the default model, and short ways to evaluate them. */
public final class Subjects {
    /** A listener with every pointing habit, at which the right answers are known. */
    public static final Parameters HABITS = Parameters.of(6, 35, 30)
            .with(Parameter.LAPSE, 0.02)
            .with(Parameter.GAIN_LATERAL, 1.15)
            .with(Parameter.GAIN_ELEVATION, 0.8)
            .with(Parameter.BIAS_LATERAL, 2)
            .with(Parameter.BIAS_ELEVATION, -3)
            .with(Parameter.PULL_FRONTAL, 25)
            .with(Parameter.PULL_MEDIAN, 150)
            .with(Parameter.PULL_HORIZON, 30)
            .with(Parameter.SIGMA_PLANE, 1.2)
            .with(Parameter.SIGMA_POLAR, 20)
            .with(Parameter.CONFUSION, 0.1);

    private Subjects() {}

    public static NamedFile realHrtf(String participant) {
        return TestWorkspace.SHARED.add(SharedData.hrtf(participant));
    }

    public static Subject real(String participant) {
        return of(
                realHrtf(participant),
                TrialTable.read(SharedData.trials(), TrialFormat.USUAL).trials().stream()
                        .filter(trial -> trial.participant().equals(participant))
                        .map(Trial::pointing)
                        .toList());
    }

    /** The same trials under the sampled decision. */
    public static Subject sampling(Subject subject) {
        return new Subject(subject.hrtfName(), subject.bayesian().with(Decision.SAMPLE), subject.trials());
    }

    /** A listener who answers the paper's targets through their own ears, or with none. */
    public static Subject simulated(NamedFile hrtf, Observer observer, Parameters truth, int repetitions, long seed) {
        Stimulus stimulus = observer instanceof MixtureObserver ? Stimulus.WITHOUT_HRTF : ownEars(hrtf);
        Simulation simulation = new Simulation(
                hrtf.name(),
                observer,
                stimulus,
                truth,
                Directions.of(PaperTargets.all()),
                repetitions,
                Noise.of(seed, "test"));
        return new Subject(
                hrtf.name(), observer, Trials.of(stimulus, simulation.pointings(simulation.run(TestWorkspace.SHARED))));
    }

    public static BayesianObserver observer(NamedFile hrtf, int gridPoints) {
        return BayesianObserver.of(new TemplateRecipe(
                MeasuredCues.of(hrtf.hash()), Interpolation.SHMAX, GridChoice.ofSize(gridPoints), null));
    }

    /** The same trials under the mixture. */
    public static Subject mixture(Subject subject) {
        return new Subject(
                "",
                MixtureObserver.DEFAULT,
                Trials.of(Stimulus.WITHOUT_HRTF, subject.trials().pointings()));
    }

    public static Subject of(NamedFile hrtf, List<TargetAndResponse> pointings) {
        return new Subject(hrtf.name(), observer(hrtf), Trials.of(ownEars(hrtf), pointings));
    }

    public static BayesianObserver observer(NamedFile hrtf) {
        return BayesianObserver.of(TemplateRecipe.of(hrtf.hash(), Interpolation.SHMAX));
    }

    public static Stimulus ownEars(NamedFile hrtf) {
        return Stimulus.of(hrtf, MeasuredCues.of(hrtf.hash()), Level.MEAN);
    }

    /** On the paper's targets. */
    public static Simulation simulation(NamedFile hrtf, Parameters truth, int repetitions, long seed) {
        return new Simulation(
                hrtf.name(),
                observer(hrtf),
                ownEars(hrtf),
                truth,
                Directions.of(PaperTargets.all()),
                repetitions,
                Noise.of(seed, "test"));
    }

    public static Subject simulated(NamedFile hrtf, Parameters truth, int repetitions, long seed) {
        return simulated(hrtf, observer(hrtf), truth, repetitions, seed);
    }

    /** The three parameters in a row of right answers. */
    public static Parameters parameters(NamedCsvRecord row) {
        return Parameters.of(
                SharedData.number(row, "sigma_spectral"),
                SharedData.number(row, "sigma_prior"),
                SharedData.number(row, "kappa_motor"));
    }

    public static FitResult fit(Subject subject, FitSettings settings) {
        return Loop.run(new Fit("listener", "", subject, settings).plan());
    }

    public static ReportedLikelihood likelihood(Subject subject, Parameters parameters, Accuracy accuracy, long seed) {
        return Loop.run(new EstimateLikelihood("listener", "", subject, parameters, accuracy, seed).plan());
    }

    public static double nll(Subject subject, Parameters parameters, double precision) {
        return likelihood(subject, parameters, Accuracy.converged(precision, 1 << 20), 1)
                .nll();
    }
}
