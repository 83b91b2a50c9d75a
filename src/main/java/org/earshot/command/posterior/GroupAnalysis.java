package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.earshot.command.Outcome;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.formats.Phrases;
import org.earshot.inference.group.GroupDesign;
import org.earshot.inference.group.GroupModel;
import org.earshot.inference.group.GroupPosterior;
import org.earshot.inference.group.GroupResult;
import org.earshot.inference.group.Mixing;
import org.earshot.inference.group.Series;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.Draws;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.problem.Numbers;
import org.earshot.template.Interpolation;
import org.earshot.work.Plan;

/**
 * The hierarchical model of the listeners who have a posterior under one interpolation.
 *
 * @param levels each level's values in the columns of {@code --by}; one empty list without it
 * @param thinning how many draws the chains made for each one that they kept
 */
record GroupAnalysis(
        Interpolation interpolation,
        List<ListenerRow<ListenerPosterior>> members,
        List<List<String>> levels,
        GroupResult result,
        int thinning) {
    /** Every pair of levels is contrasted. */
    private static final int MOST_LEVELS = 12;

    private static final int MOST_MEMBERS = 1000;

    /** With fewer people than this, a spread is mostly its prior. */
    private static final int FEW = 5;

    /** Refuses a design that cannot work, before any listener is sampled. */
    static void check(List<Listener> listeners) {
        if (people(listeners) < 2) {
            throw PosteriorOptions.GROUP.refuse("needs at least 2 participants; leave it out for one");
        }
        if (listeners.size() > MOST_MEMBERS) {
            throw PosteriorOptions.GROUP.refuse("takes at most " + MOST_MEMBERS + " listeners, counting each value of"
                    + " --by apart, and there are " + listeners.size());
        }
        int levels = levels(listeners).size();
        if (levels > MOST_LEVELS) {
            throw Listeners.BY.refuse("has " + levels + " values, and --group contrasts at most " + MOST_LEVELS
                    + "; name a column of groups or conditions, or select some with --where");
        }
    }

    /** If too few listeners are left for a group, the outcome still has their own posteriors. */
    static Plan<Outcome> run(PosteriorTables own, boolean detailed) {
        List<Plan<GroupAnalysis>> groups = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (Interpolation interpolation : own.options().model().templates().interpolations()) {
            List<ListenerRow<ListenerPosterior>> members = own.done().stream()
                    .filter(row -> row.interpolation() == interpolation)
                    .toList();
            if (people(listeners(members)) < 2) {
                failures.add("group [" + own.options().model().label(interpolation)
                        + "]: fewer than 2 participants have a posterior");
            } else {
                groups.add(of(own.options(), interpolation, members));
            }
        }
        return Plan.all(groups)
                .then(done -> done.isEmpty() ? own.outcome(detailed) : new GroupTables(own, done).outcome(detailed))
                .map(outcome -> {
                    failures.addAll(0, outcome.failures());
                    return new Outcome(
                            outcome.tables(),
                            outcome.figures(),
                            outcome.methods(),
                            outcome.warnings(),
                            failures,
                            outcome.attachments());
                });
    }

    private static Plan<GroupAnalysis> of(
            PosteriorOptions options, Interpolation interpolation, List<ListenerRow<ListenerPosterior>> members) {
        List<Listener> listeners = listeners(members);
        GroupModel model = GroupModel.of(
                GroupDesign.of(
                        listeners.stream().map(Listener::participant).toList(),
                        listeners.stream().map(Listener::group).toList()),
                members.stream()
                        .map(row -> Objects.requireNonNull(row.result()))
                        .toList(),
                options.priors(),
                options.spreadScale());
        return new GroupPosterior(
                        "group",
                        options.model().label(interpolation),
                        model,
                        options.draws(),
                        options.settings().seed(),
                        0)
                .untilMixed(options.mostThinning())
                .map(mixed ->
                        new GroupAnalysis(interpolation, members, levels(listeners), mixed.result(), mixed.thinning()));
    }

    /** Whom a series is about. For a figure of the group that is nobody, at its level or contrast. */
    Listener subject(Series series) {
        if (series.statistic() == Statistic.INDIVIDUAL) {
            return members.get(series.index()).listener();
        }
        List<String> values = new ArrayList<>();
        for (int column = 0; column < levels.get(0).size(); column++) {
            String value = series.index() == Series.NONE
                    ? ""
                    : levels.get(series.index()).get(column);
            String baseline = series.baseline() == Series.NONE
                    ? value
                    : levels.get(series.baseline()).get(column);
            values.add(value.equals(baseline) ? value : value + " / " + baseline);
        }
        return new Listener("", values, List.of(), null, List.of(), null);
    }

    /** "P1 (quiet)", "quiet" or "noise / quiet"; empty for the whole group. */
    String label(Series series) {
        Listener subject = subject(series);
        if (series.statistic() == Statistic.INDIVIDUAL) {
            return subject.label();
        }
        return series.index() == Series.NONE ? "" : String.join(", ", subject.group());
    }

    List<DrawsOutput.Drawn> drawn() {
        List<GroupResult.Row> rows = result.rows(Statistic.INDIVIDUAL);
        return IntStream.range(0, members.size())
                .mapToObj(member -> new DrawsOutput.Drawn(
                        members.get(member),
                        new Draws(rows.stream()
                                .filter(row -> row.series().index() == member)
                                .map(row -> row.series().pooled())
                                .toArray(double[][]::new))))
                .toList();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Mixing> bad = result.rows().stream()
                .map(GroupResult.Row::mixing)
                .filter(mixing -> !mixing.good())
                .toList();
        if (!bad.isEmpty()) {
            double rHat = bad.stream().mapToDouble(Mixing::rHat).max().orElseThrow();
            double ess = bad.stream().mapToDouble(Mixing::ess).min().orElseThrow();
            warnings.add("the chains mixed poorly in " + bad.size() + " of "
                    + result.rows().size()
                    + " rows, with R-hat up to " + Numbers.fixed(rHat, 3) + " and effective sample sizes down to "
                    + Numbers.fixed(ess, 0) + " (wanted: at most " + Numbers.brief(Mixing.MOST_R_HAT) + ", at least "
                    + Numbers.brief(Mixing.LEAST_ESS) + "); raise --draws"
                    + (thinning > 1 ? " or --max-thinning" : ""));
        }
        for (List<String> level : levels) {
            long size = members.stream()
                    .filter(row -> row.listener().group().equals(level))
                    .count();
            if (size < FEW) {
                warnings.add((level.isEmpty()
                                ? "there are"
                                : "the level " + Phrases.quote(String.join(", ", level)) + " has")
                        + " only " + size + (size == 1 ? " listener" : " listeners")
                        + ", so the intervals depend on --spread-prior");
            }
        }
        if (levels.size() == 1 && !levels.get(0).isEmpty()) {
            warnings.add("--by has one value, " + String.join(", ", levels.get(0)) + ", so nothing is contrasted");
        }
        for (int member : result.strained()) {
            warnings.add(members.get(member).listener().label() + " is pulled far from where their own trials put"
                    + " them, and their shrunken interval is unreliable; the group may not be one population");
        }
        return warnings;
    }

    private static List<Listener> listeners(List<ListenerRow<ListenerPosterior>> rows) {
        return rows.stream().map(ListenerRow::listener).toList();
    }

    private static List<List<String>> levels(List<Listener> listeners) {
        return listeners.stream().map(Listener::group).distinct().toList();
    }

    private static long people(List<Listener> listeners) {
        return listeners.stream().map(Listener::participant).distinct().count();
    }
}
