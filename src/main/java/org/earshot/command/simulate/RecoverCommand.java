package org.earshot.command.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.command.simulate.Recovered.Experiment;
import org.earshot.inference.Fit;
import org.earshot.inference.ReportedLikelihood;
import org.earshot.inference.design.Uninformed;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metrics;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.Numbers;
import org.earshot.report.Highlights;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.study.PredictMetrics;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Simulates listeners whose parameters are known, fits them, and says how much of the truth comes back. */
public final class RecoverCommand implements Command {
    private static final Option<Integer> REPETITIONS = SimulatedListeners.repetitions("3");
    private static final int MOST_FITS = 10_000;

    /** Enough for the metrics of a parameter set to be known far better than the set itself. */
    private static final int TRIALS_FOR_METRICS = 6600;

    @Override
    public String name() {
        return "recover";
    }

    @Override
    public String summary() {
        return "Fits simulated listeners, to show how well an experiment of this size recovers their parameters.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.PLANNING, "How many trials are needed?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return SimulationHighlights.ofRecover(outcome);
    }

    @Override
    public String example() {
        return "earshot recover P0001.sofa --repetitions 3,6,12 --out recovery/";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.of(
                        SimulatedListeners.options(REPETITIONS),
                        List.<Option<?>>of(Estimator.OPTION),
                        VariantOptions.all(TemplateOptions.INTERPOLATION))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        List<Variant> variants = VariantOptions.read(arguments, workspace);
        ModelOptions model = variants.get(0).options().model();
        SimulatedListeners listeners = SimulatedListeners.read(arguments, workspace, REPETITIONS, model);
        if (Variant.quantities(variants).isEmpty()) {
            throw FitOptions.FREE.refuse("is needed: flags fix every parameter, so there is nothing to recover");
        }
        long fits = (long) listeners.size() * listeners.repetitions().size() * variants.size() * variants.size();
        if (fits > MOST_FITS) {
            throw VariantOptions.VARY.refuse("and the lists ask for " + fits + " fits, and the limit is " + MOST_FITS
                    + "; every variant is fitted to every variant's listeners");
        }
        Estimator estimator = arguments.get(Estimator.OPTION);
        List<List<Parameters>> truths = variants.stream()
                .map(variant -> listeners.parameters(variant, variants))
                .toList();
        Study study = new Study(listeners, variants, truths, estimator, estimator.methods(variants), detailed);
        return Job.of(
                        listeners.warnings(),
                        listeners
                                .directions(model, variants.size() * variants.size())
                                .then(study::run))
                .withVariants(variants.stream().map(Variant::name).toList());
    }

    /**
     * @param truths the listeners of each variant
     * @param estimation the estimator's part of the methods paragraph
     * @param detailed whether the metrics are predicted, which the main table does not need
     */
    private record Study(
            SimulatedListeners listeners,
            List<Variant> variants,
            List<List<Parameters>> truths,
            Estimator estimator,
            String estimation,
            boolean detailed) {
        Plan<Outcome> run(Directions targets) {
            List<Experiment> experiments = new ArrayList<>();
            for (Variant variant : variants) {
                List<Parameters> own = truths.get(variants.indexOf(variant));
                for (int repetitions : listeners.repetitions()) {
                    for (int set = 0; set < own.size(); set++) {
                        Noise noise = Noise.of(variant.options().settings().seed(), "recover")
                                .and(set);
                        experiments.add(new Experiment(
                                variant,
                                set,
                                listeners.simulation(variant, own.get(set), targets, repetitions, noise)));
                    }
                }
            }
            String methods = estimation + listeners.methods(targets)
                    + " Recovered values were compared with the true ones by Pearson's r, their mean difference and its"
                    + " root mean square.";
            return Plan.each(experiments, this::recover)
                    .map(all -> new RecoveryTables(variants, all).outcome(methods, detailed));
        }

        /** A simulation fails only for a bad HRTF, which ends the run; a fit may fail alone. */
        private Plan<Recovered> recover(Experiment experiment) {
            Simulation simulation = experiment.simulation();
            return simulation
                    .plan()
                    .then(simulated -> Plan.each(
                                    variants, fitted -> estimate(experiment, fitted, simulation.pointings(simulated)))
                            .then(fits -> {
                                Recovered.Estimate own = fits.get(variants.indexOf(experiment.variant()));
                                return metrics(simulation, own.parameters())
                                        .map(metrics -> new Recovered(
                                                experiment,
                                                own,
                                                best(fits),
                                                metrics,
                                                Stream.of(
                                                                simulated.warnings().stream(),
                                                                Uninformed.warnings(own.held()).stream(),
                                                                gridWarning(own.parameters(), simulated.spacing()))
                                                        .flatMap(Function.identity())
                                                        .toList(),
                                                null));
                            })
                            .recover(failure ->
                                    new Recovered(experiment, null, null, List.of(), simulated.warnings(), failure)));
        }

        private Plan<Recovered.Estimate> estimate(
                Experiment experiment, Variant fitted, List<TargetAndResponse> pointings) {
            ModelOptions model = fitted.options().model();
            Subject subject = new Subject(
                    listeners.hrtf().name(),
                    model.observer(
                            listeners.hrtf(),
                            fitted.interpolation(),
                            experiment.simulation().targets()),
                    Trials.of(model.stimulus(listeners.hrtf(), listeners.hrtf()), pointings));
            String label = fitted.name() + ", " + pointings.size() + " trials"
                    + (fitted.equals(experiment.variant())
                            ? ""
                            : " from " + experiment.variant().name());
            return estimator.estimate(
                    fitted,
                    new Fit(
                            SimulatedListeners.name(experiment.set()),
                            label,
                            subject,
                            fitted.options().settings()));
        }

        /** The same words for every listener, so that they are said once. */
        private static Stream<String> gridWarning(Parameters recovered, double spacing) {
            return ReportedLikelihood.gridWarnings(recovered, spacing).stream()
                    .map(unused -> "some listeners' recovered motor noise is finer than the grid ("
                            + Numbers.fixed(spacing, 2) + "°); try a larger --grid");
        }

        private static Variant best(List<Recovered.Estimate> fits) {
            return Collections.min(fits, Comparator.comparingDouble(Recovered.Estimate::bic))
                    .variant();
        }

        /** Under the true and then the recovered parameters, with the same noise. */
        private Plan<List<Metrics>> metrics(Simulation truth, Parameters recovered) {
            int repetitions = Math.max(1, TRIALS_FOR_METRICS / truth.targets().size());
            return Plan.each(
                    detailed ? List.of(truth.parameters(), recovered) : List.<Parameters>of(),
                    parameters -> Plan.run(new PredictMetrics(
                            new Simulation(
                                    truth.hrtfName(),
                                    truth.observer(),
                                    truth.stimulus(),
                                    parameters,
                                    truth.targets(),
                                    repetitions,
                                    truth.noise().and("metrics")),
                            Cutoffs.DEFAULT)));
        }
    }
}
