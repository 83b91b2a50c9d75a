package org.earshot.command.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.KnownParameters;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.command.options.TargetOptions;
import org.earshot.model.Parameters;
import org.earshot.model.Stimulus;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Highlights;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Workspace;

/** Lets a model listener do an experiment. */
public final class SimulateCommand implements Command {
    private static final Option<String> HRTF =
            Option.file("hrtf", FileKind.HRTF, "The listener's own HRTF.").with(Trait.REQUIRED, Trait.POSITIONAL);
    private static final Option<String> STIMULUS =
            Option.file("stimulus", FileKind.HRTF, "The HRTF that is played, if not the listener's own.");
    private static final Option<Integer> REPETITIONS = Option.whole(
            "repetitions",
            1,
            TargetOptions.MOST_TRIALS,
            "How often each target is played: 3 unless given, or 300 for --summary.");
    private static final Option<String> PARTICIPANT = Option.text(
            "participant",
            "The listener's id in the table, and their row in --parameters. Each id has noise of its own.");
    private static final Option<Boolean> SUMMARY = Option.toggle("summary", "Gives the metrics instead of the trials.");
    private static final Option<Boolean> POSTERIOR =
            Option.toggle("posterior", "Gives the posterior over the grid in the first trial instead.");
    private static final Option<Double> TARGET = Option.real(
                    "target", -360, 360, "A single target as AZIMUTH,ELEVATION in degrees, in place of --targets.")
            .with(Trait.MANY, Trait.ADVANCED);

    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public String summary() {
        return "Simulates a listener's responses, through their own ears or others.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.HRTFS, "Where would a listener point?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return SimulationHighlights.ofSimulate(outcome);
    }

    @Override
    public String example() {
        return "earshot simulate P0001.sofa --stimulus P0006.sofa --sigma-spectral 6 --summary";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.<List<Option<?>>>of(
                        List.of(HRTF, STIMULUS, TargetOptions.TARGETS, TARGET, REPETITIONS),
                        List.of(SUMMARY, POSTERIOR, PARTICIPANT),
                        KnownParameters.OPTIONS,
                        ModelOptions.ONE_INTERPOLATION,
                        MetricOptions.ALL,
                        List.of(SamplingOptions.SEED))
                .flatMap(List::stream)
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        if (arguments.get(SUMMARY) && arguments.get(POSTERIOR)) {
            throw SUMMARY.refuse("and --posterior each replace the table of trials; keep one");
        }
        ModelOptions model = ModelOptions.read(arguments, workspace);
        if (model.isMixture() && arguments.get(POSTERIOR)) {
            throw POSTERIOR.refuse("does nothing with --model mixture, whose listener has none; leave one of them out");
        }
        Interpolation interpolation = model.templates().onlyInterpolation();
        KnownParameters known = new KnownParameters(arguments, workspace, model);
        Parameters parameters = known.forOne(arguments.find(PARTICIPANT).orElse(null), interpolation);
        NamedFile own = ModelKind.hrtf(arguments, HRTF);
        Stimulus stimulus = model.stimulus(
                own, arguments.file(STIMULUS).map(FileArgument::use).orElse(own));
        String participant = arguments.find(PARTICIPANT).orElse("simulated");
        TargetOptions targets = targets(arguments, workspace);
        long seed = arguments.get(SamplingOptions.SEED);
        String methods = model.methods() + " Each target was played " + targets.repetitions() + " times"
                + (model.isMixture() ? "" : " through " + stimulus.name()) + " (seed " + seed + "), to a listener with "
                + model.describe(parameters) + ".";
        Plan<Outcome> plan = Plan.report(PlanProgress.of("simulating", 0))
                .then(unused -> targets.directions(stimulus))
                .map(directions -> new SimulationTables(
                        new Simulation(
                                own.name(),
                                model.observer(own, interpolation, directions),
                                stimulus,
                                parameters,
                                directions,
                                targets.repetitions(),
                                Noise.of(seed, "simulate").and(participant)),
                        participant,
                        MetricOptions.cutoffs(arguments)))
                .then(tables -> tables.outcome(main(arguments), detailed, methods))
                .map(outcome -> new Outcome(
                        outcome.tables(),
                        outcome.figures(),
                        outcome.methods(),
                        Stream.concat(known.warnings().stream(), outcome.warnings().stream())
                                .toList(),
                        outcome.failures()));
        return Job.of(List.of(), plan);
    }

    private static SimulationTables.Kind main(Arguments arguments) {
        if (arguments.get(SUMMARY)) {
            return SimulationTables.Kind.SUMMARY;
        }
        return arguments.get(POSTERIOR) ? SimulationTables.Kind.POSTERIOR : SimulationTables.Kind.TRIALS;
    }

    private static TargetOptions targets(Arguments arguments, Workspace workspace) {
        int repetitions = arguments.find(REPETITIONS).orElse(arguments.get(SUMMARY) ? 300 : 3);
        if (!arguments.has(TARGET)) {
            return TargetOptions.read(arguments, workspace, TargetOptions.TARGETS, repetitions);
        }
        List<Double> angles = arguments.all(TARGET);
        if (angles.size() != 2 || Math.abs(angles.get(1)) > 90) {
            throw TARGET.refuse("takes an azimuth and an elevation from -90 to 90, such as 45,30");
        }
        if (arguments.has(TargetOptions.TARGETS)) {
            throw TARGET.refuse("and --targets both name the targets; keep one");
        }
        return new TargetOptions(Directions.of(List.of(Direction.of(angles.get(0), angles.get(1)))), repetitions);
    }
}
