package org.earshot.command.posterior;

import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.ModelKind;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Each listener's posterior under each interpolation, on their own or within a group. */
public final class PosteriorCommand implements Command {
    @Override
    public String name() {
        return "posterior";
    }

    @Override
    public String summary() {
        return "Gives each listener's parameters with 95% intervals, and with --group those of the whole group.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.LISTENERS, "How sure is that, and do groups differ?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return PosteriorHighlights.of(outcome);
    }

    @Override
    public String example() {
        return "earshot posterior trials.csv --hrtf hrtfs/ --preset full --group --out posterior/";
    }

    @Override
    public List<Option<?>> options() {
        return ModelKind.offeredWith(Stream.concat(Listeners.OPTIONS.stream(), PosteriorOptions.ALL.stream())
                .toList());
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        PosteriorOptions options = PosteriorOptions.read(arguments, workspace);
        Listeners listeners = ModelKind.listeners(arguments, workspace);
        if (options.group()) {
            GroupAnalysis.check(listeners.all());
        }
        Plan<Outcome> plan = options.holdingUninformed(listeners)
                .then(informed -> ListenerRow.<ListenerPosterior>all(
                                arguments,
                                listeners,
                                informed.model().templates().interpolations(),
                                informed::posterior)
                        .then(rows -> {
                            PosteriorTables tables = new PosteriorTables(listeners, informed, rows);
                            return options.group() ? GroupAnalysis.run(tables, detailed) : tables.outcome(detailed);
                        }));
        return new Job(
                listeners.overview(),
                Stream.concat(listeners.warnings().stream(), options.warnings().stream())
                        .toList(),
                plan);
    }
}
