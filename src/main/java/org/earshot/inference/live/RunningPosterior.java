package org.earshot.inference.live;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.model.pointing.Lapse;

/**
 * The posterior of the trials that count, kept up by adding or taking away one trial at a time. The sums are whole
 * numbers, so exclusions and restarts leave no trace in its digits.
 */
final class RunningPosterior {
    private static final double UNITS_PER_NAT = 1 << 20;

    private final Tallies tallies;
    private final LiveLattice lattice;
    private final Lapse lapse;
    private final long[] sums;
    private final Map<Integer, LiveTrial> absorbed = new HashMap<>();

    RunningPosterior(Protocol protocol, Tallies tallies) {
        this.tallies = tallies;
        this.lattice = LiveLattice.of(protocol.observer());
        this.lapse = Lapse.among(protocol.observer().responses(), protocol.lapse());
        this.sums = new long[lattice.points() * LiveLattice.KAPPAS.length];
    }

    /** The posterior given just these trials, whatever it was given before. */
    Belief given(List<LiveTrial> trials) {
        Map<Integer, LiveTrial> wanted = new HashMap<>();
        trials.forEach(trial -> wanted.put(trial.number(), trial));
        for (LiveTrial old : List.copyOf(absorbed.values())) {
            if (!old.equals(wanted.get(old.number()))) {
                add(old, -1);
                absorbed.remove(old.number());
            }
        }
        for (LiveTrial trial : trials) {
            if (!absorbed.containsKey(trial.number())) {
                add(trial, 1);
                absorbed.put(trial.number(), trial);
            }
        }
        tallies.trim();
        double[] logLikelihoods = new double[sums.length];
        Arrays.setAll(logLikelihoods, at -> sums[at] / UNITS_PER_NAT);
        return Belief.of(lattice, logLikelihoods);
    }

    private void add(LiveTrial trial, int sign) {
        double[] logDensities =
                tallies.logDensities(trial.sound(), trial.answer().response());
        for (int at = 0; at < sums.length; at++) {
            sums[at] += sign * Math.round(UNITS_PER_NAT * lapse.addToLog(logDensities[at]));
        }
    }
}
