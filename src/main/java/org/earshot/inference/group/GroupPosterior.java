package org.earshot.inference.group;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.Draws;
import org.earshot.model.Quantity;
import org.earshot.sampling.Noise;
import org.earshot.work.Algorithm;
import org.earshot.work.Batches;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.StoredAs;

/**
 * The posterior of a hierarchical model, by Markov chains.
 *
 * @param draws kept from each chain, after a warm-up
 * @param skipped the draws that are made and dropped before each one that is kept, and each of the warm-up
 */
@StoredAs("org.earshot.inference.group.GroupPosterior")
public record GroupPosterior(
        String participant,
        String variant,
        GroupModel model,
        int draws,
        long seed,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int skipped)
        implements Algorithm<GroupResult> {
    public static final int WARM_UP = 200;

    /** Draws times members times moves of a shape in a task: a few tenths of a second. */
    private static final int TASK_WORK = 16_000;

    private static final int VALUES_PER_TASK = 100_000;

    /** Chains that mixed poorly are followed by ones that are this many times as long. */
    private static final int GROWTH = 4;

    /** With fewer draws in each, chains can hardly reach the sample size that is wanted, however long they are. */
    private static final int FEWEST_TO_GO_ON = 200;

    /** @param thinning how many draws were made for each one that was kept */
    public record Mixed(GroupResult result, int thinning) {}

    /** Runs these chains, and then longer ones until they mix well or are thinned by {@code mostThinning}. */
    public Plan<Mixed> untilMixed(int mostThinning) {
        int thinning = skipped + 1;
        String label = skipped == 0 ? variant : variant + ", " + thinning + " times as long";
        return Plan.child(new GroupPosterior(participant, label, model, draws, seed, skipped))
                .then(result -> {
                    boolean mixed =
                            result.rows().stream().allMatch(row -> row.mixing().good());
                    return mixed || thinning >= mostThinning || draws < FEWEST_TO_GO_ON
                            ? Plan.done(new Mixed(result, thinning))
                            : new GroupPosterior(
                                            participant,
                                            variant,
                                            model,
                                            draws,
                                            seed,
                                            Math.min(mostThinning, GROWTH * thinning) - 1)
                                    .untilMixed(mostThinning);
                });
    }

    @Override
    public Plan<GroupResult> plan() {
        List<Integer> chains = IntStream.range(0, Draws.CHAINS).boxed().toList();
        return Plan.each(chains, chain -> {
                    Noise noise = Noise.of(seed, "group").and(chain);
                    Chain.State start =
                            Chain.scattered(model, noise.and("start").generator());
                    return advance(chain, noise, start, new ArrayList<>());
                })
                .then(states -> Plan.each(
                        Batches.of(series(states), VALUES_PER_TASK / ((long) Draws.CHAINS * draws)),
                        some -> Plan.run(new SummariseSeries(some))))
                .map(parts -> result(
                        parts.stream().flatMap(part -> part.rows().stream()).toList()));
    }

    @Override
    public Class<GroupResult> resultType() {
        return GroupResult.class;
    }

    private Plan<List<Chain.State>> advance(int chain, Noise noise, Chain.State start, List<Chain.State> done) {
        int all = WARM_UP + draws;
        if (done.size() == all) {
            return Plan.done(done.subList(WARM_UP, all));
        }
        GroupDesign design = model.design();
        int step = Math.max(1, TASK_WORK / (skipped + 1) / (design.members() * (design.levels() + design.spreads())));
        int to = Math.min(all, done.size() + step);
        Plan<AdvanceChain.Result> next = Plan.run(new AdvanceChain(model, start, noise, done.size(), to, skipped + 1));
        return (chain == 0 ? next.reporting(unused -> PlanProgress.of("drawing", (double) to / all)) : next)
                .then(result -> {
                    done.addAll(result.states());
                    return advance(chain, noise, done.get(to - 1), done);
                });
    }

    private List<Series> series(List<List<Chain.State>> chains) {
        GroupDesign design = model.design();
        List<Series> all = new ArrayList<>();
        for (int i = 0; i < design.levels(); i++) {
            int level = i;
            all.addAll(series(chains, Statistic.MEAN, level, Series.NONE, (s, axis) -> s.shapes()[axis][level]));
        }
        for (int i = 0; i < design.spreads(); i++) {
            int entry = design.levels() + i;
            all.addAll(series(
                    chains,
                    design.paired() && i == 1 ? Statistic.SPREAD_WITHIN : Statistic.SPREAD,
                    design.paired() ? Series.NONE : i,
                    Series.NONE,
                    (s, axis) -> StrictMath.exp(s.shapes()[axis][entry])));
        }
        for (int i = 0; i < design.levels(); i++) {
            for (int k = i + 1; k < design.levels(); k++) {
                int baseline = i;
                int level = k;
                all.addAll(series(
                        chains,
                        Statistic.RATIO,
                        level,
                        baseline,
                        (s, axis) -> s.shapes()[axis][level] - s.shapes()[axis][baseline]));
            }
        }
        for (int i = 0; i < design.members(); i++) {
            int member = i;
            all.addAll(
                    series(chains, Statistic.INDIVIDUAL, member, Series.NONE, (s, axis) -> s.places()[axis][member]));
        }
        return all;
    }

    /** One for each parameter. */
    private List<Series> series(
            List<List<Chain.State>> chains,
            Statistic statistic,
            int index,
            int baseline,
            ToDoubleBiFunction<Chain.State, Integer> place) {
        return IntStream.range(0, model.priors().size())
                .mapToObj(axis -> {
                    Quantity quantity = model.priors().get(axis).quantity();
                    return new Series(
                            statistic == Statistic.RATIO ? Statistic.contrastOf(quantity) : statistic,
                            quantity,
                            index,
                            baseline,
                            chains.stream()
                                    .map(chain -> chain.stream()
                                            .mapToDouble(state -> quantity.value(place.applyAsDouble(state, axis)))
                                            .toArray())
                                    .toArray(double[][]::new));
                })
                .toList();
    }

    private GroupResult result(List<GroupResult.Row> rows) {
        List<GroupResult.Row> individuals = new GroupResult(rows, List.of()).rows(Statistic.INDIVIDUAL);
        int axes = model.priors().size();
        return new GroupResult(
                rows,
                IntStream.range(0, individuals.size())
                        .filter(i -> model.strains(
                                i / axes, i % axes, individuals.get(i).interval()))
                        .map(i -> i / axes)
                        .distinct()
                        .boxed()
                        .toList());
    }
}
