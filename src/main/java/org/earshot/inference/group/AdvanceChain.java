package org.earshot.inference.group;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Takes a chain through draws {@code from} to {@code to}. Each has its own noise, so the cut changes nothing. */
record AdvanceChain(GroupModel model, Chain.State start, Noise noise, int from, int to, int thinning)
        implements Task<AdvanceChain.Result> {
    /** Draws are costly to keep, since each has a log-likelihood for every trial; sweeps are cheap. */
    static final int SWEEPS_PER_DRAW = 2;

    record Result(List<Chain.State> states) {}

    @Override
    public Result run(Workspace workspace) {
        Chain chain = new Chain(model, start);
        List<Chain.State> states = new ArrayList<>();
        for (int draw = from; draw < to; draw++) {
            UniformRandomProvider random = noise.and(draw).generator();
            for (int sweep = 0; sweep < thinning * SWEEPS_PER_DRAW; sweep++) {
                chain.sweep(random);
            }
            states.add(chain.state());
        }
        return new Result(states);
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
