package org.earshot.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.model.BayesianObserver;
import org.earshot.model.Decision;
import org.earshot.model.MixtureObserver;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Target;
import org.earshot.model.Trials;
import org.earshot.model.estimates.SampleRange;
import org.earshot.model.estimates.Sampler;
import org.earshot.model.likelihood.Likelihood;
import org.earshot.model.likelihood.SampleTargets;
import org.earshot.model.pointing.Pointing;
import org.earshot.model.simulation.Simulation;
import org.earshot.sampling.CostRows;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Kernels;
import org.earshot.sampling.Noise;
import org.earshot.sampling.Sweep;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DiskCache;
import org.earshot.template.Interpolation;
import org.earshot.template.Template;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** Each stage of a fit as one repeatable piece of work, for a listener simulated on one HRTF: 33 targets, 99 trials. */
public final class Stages {
    public static final int SAMPLES = 200;

    private static final Parameters POINT = Parameters.of(8, 40, 60);
    private static final Noise NOISE = Noise.of(1, "benchmark");

    private final Path file;
    private final NamedFile hrtf;
    private final Workspace workspace;
    private final Subject subject;
    private final Perception perception;
    private final List<Target> targets;
    private final Sampler sampler;
    private final Sweep sweep;
    private final CostRows costs;
    private final int[][] winners;

    public Stages(Path file, NamedFile hrtf) {
        this.file = file;
        this.hrtf = hrtf;
        workspace = new CachingWorkspace(hash -> file, DiskCache.NONE);
        BayesianObserver observer = BayesianObserver.of(TemplateRecipe.of(hrtf.hash(), Interpolation.SHMAX));
        Stimulus ears = Stimulus.of(hrtf, MeasuredCues.of(hrtf.hash()), Level.MEAN);
        Simulation simulation =
                new Simulation(hrtf.name(), observer, ears, POINT, Directions.of(PaperTargets.all()), 3, NOISE);
        subject = new Subject(hrtf.name(), observer, Trials.of(ears, simulation.pointings(simulation.run(workspace))));
        perception = workspace.get(observer);
        targets = subject.run(workspace).targets();
        sampler = new Sampler(Kernels.current(), perception, targets);
        costs = sampler.costs(POINT);
        winners = new int[costs.size()][Kernel.SWEEP];
        sweep = new Sweep(Kernels.current(), perception.tiled());
        sweep.draw(NOISE, 0, Kernel.SWEEP);
    }

    public Hrtf read() {
        return SofaReader.read(file, null);
    }

    /** Reading included. */
    public CueSet cues() {
        return MeasuredCues.of(hrtf.hash()).derive(workspace);
    }

    public Template template(Interpolation interpolation) {
        return TemplateRecipe.of(hrtf.hash(), interpolation).derive(workspace);
    }

    /** Projects one block of noise, and returns the number of multiply-adds. */
    public long projection() {
        sweep.projectAll();
        return (long) perception.cells() * (perception.cues() - CueNoise.BINAURAL) * Kernel.SWEEP;
    }

    /** Finds the winners of one projected block for all targets, and returns the number of scores compared. */
    public long argmax() {
        sweep.race(costs, winners, 0);
        return costs.kept() * Kernel.SWEEP;
    }

    /**
     * One evaluation from plain samples with its standard error: noise, projection, costs, argmax and motor noise. The
     * targets' distances from the template, which no parameter changes, are already known, as they are in a search.
     */
    public Likelihood likelihood() {
        SampleTargets task = new SampleTargets(
                subject.bayesian(), targets, List.of(POINT), new SampleRange(NOISE, 0, SAMPLES), true);
        return Likelihood.of(
                Pointing.of(POINT, null),
                targets,
                List.of(task.run(perception, sampler).partials()[0]));
    }

    /** The same nll by the direct transcription. */
    public double directLikelihood() {
        return new DirectTranscription(workspace.get(subject.bayesian().template()), POINT)
                .nll(targets, NOISE, SAMPLES);
    }

    /** A converged fit, for actors on {@link #workspace}, where its template is already made. */
    public Fit fit(long seed) {
        return new Fit("simulated", "seed " + seed, subject, FitSettings.DEFAULT.withSeed(seed));
    }

    /** The same trials under {@code --preset full}. */
    public Fit fullFit(long seed) {
        Subject sampling = new Subject(hrtf.name(), subject.bayesian().with(Decision.SAMPLE), subject.trials());
        return new Fit(
                "simulated",
                "seed " + seed,
                sampling,
                FitSettings.DEFAULT.withSeed(seed).full(sampling.observer()));
    }

    /** And under {@code --model mixture --preset full}. */
    public Fit mixtureFit(long seed) {
        Subject mixture = new Subject(
                "",
                MixtureObserver.DEFAULT,
                Trials.of(Stimulus.WITHOUT_HRTF, subject.trials().pointings()));
        return new Fit(
                "simulated",
                "seed " + seed,
                mixture,
                FitSettings.DEFAULT.withSeed(seed).full(mixture.observer()));
    }

    public Workspace workspace() {
        return workspace;
    }
}
