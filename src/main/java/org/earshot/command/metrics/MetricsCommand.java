package org.earshot.command.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.GroupColumns;
import org.earshot.command.listeners.TrialChecks;
import org.earshot.command.listeners.TrialOptions;
import org.earshot.command.listeners.TrialSelection;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.formats.trials.Trial;
import org.earshot.formats.trials.TrialColumn;
import org.earshot.model.metrics.Bootstrap;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Highlights;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** The localisation metrics of observed trials: a row for each participant, or for each group of {@code --by}. */
public final class MetricsCommand implements Command {
    private static final int USUAL_RESAMPLES = 2000;
    private static final int FEWEST_RESAMPLES = 100;

    private static final Option<String> BY = Option.text(
                    "by",
                    "A row for each value of these columns, with intervals. List participant too, or people are pooled.")
            .with(Trait.MANY);
    private static final Option<Integer> BOOTSTRAP = Option.whole(
            "bootstrap", 0, 100_000, "Resamples for 95% intervals: 2000 with --by, otherwise 0, which gives none.");

    @Override
    public String name() {
        return "metrics";
    }

    @Override
    public String summary() {
        return "Gives the usual localisation errors of each participant or group of trials.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.LISTENERS, "How large are their errors?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return MetricsHighlights.of(outcome);
    }

    @Override
    public String example() {
        return "earshot metrics trials.csv --by participant,condition --format csv";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(TrialOptions.ALL, List.<Option<?>>of(BY, BOOTSTRAP, SamplingOptions.SEED), MetricOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        int resamples = arguments.find(BOOTSTRAP).orElse(arguments.has(BY) ? USUAL_RESAMPLES : 0);
        if (resamples > 0 && resamples < FEWEST_RESAMPLES) {
            throw BOOTSTRAP.refuse("needs " + FEWEST_RESAMPLES + " resamples or more for an interval, or 0 for none");
        }
        Cutoffs cutoffs = MetricOptions.cutoffs(arguments);
        TrialSelection selection = TrialSelection.read(arguments, workspace);
        List<TrialColumn> by = selection.columns(BY, arguments);
        boolean apart = !arguments.has(BY) || selection.namesParticipant(BY, arguments);
        Map<List<String>, List<Trial>> grouped = selection.groups(by, apart);
        TrialChecks.run(selection, grouped.values(), List.of(), "keep them apart with --by participant,COLUMN");

        List<MetricGroup> groups = new ArrayList<>();
        grouped.forEach(
                (key, trials) -> groups.add(MetricGroup.of(key.subList(1, key.size()), trials, selection, cutoffs)));
        MetricsReport report = new MetricsReport(groups, GroupColumns.names(by), apart, cutoffs, resamples, detailed);
        return Job.of(selection.warnings(), plan(groups, report, resamples, arguments.get(SamplingOptions.SEED)));
    }

    /** Most tables take less time than the actors would to start. */
    private static Plan<Outcome> plan(List<MetricGroup> groups, MetricsReport report, int resamples, int seed) {
        if (resamples == 0) {
            return Plan.done(report.outcome(List.of()));
        }
        if (groups.stream()
                                .mapToLong(group -> group.trials() + FEWEST_RESAMPLES)
                                .sum()
                        * resamples
                <= Bootstrap.TASK_WORK) {
            return Plan.done(report.outcome(groups.stream()
                    .map(group -> group.bootstrap(resamples, seed).now())
                    .toList()));
        }
        return Plan.all(groups.stream()
                        .map(group -> group.bootstrap(resamples, seed).plan())
                        .toList())
                .map(report::outcome);
    }
}
