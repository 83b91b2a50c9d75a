package org.earshot.inference.live;

import java.util.Arrays;
import java.util.List;
import org.earshot.cues.CueKind;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.model.BayesianObserver;
import org.earshot.model.MotorNoise;

/**
 * The parameter values at which a live posterior is known. They are set before any response, so they span every
 * plausible listener, and their ends bound the log-uniform priors.
 */
record LiveLattice(LatticeAxis spectral, LatticeAxis prior, LatticeAxis motor) {
    private static final LatticeAxis MOTOR = logAxis(2, 45, 16);

    /** One for each motor noise. Nobody writes to them. */
    static final double[] KAPPAS =
            Arrays.stream(MOTOR.values()).map(MotorNoise::kappa).toArray();

    /** Gradients differ less between directions than levels do, so they bear less noise. */
    static LiveLattice of(BayesianObserver observer) {
        boolean gradient = observer.template().cues().settings().kind() == CueKind.GRADIENT;
        return new LiveLattice(gradient ? logAxis(0.2, 20, 18) : logAxis(1, 50, 16), logAxis(3, 180, 13), MOTOR);
    }

    /** In the order of {@link LiveEstimate#PARAMETERS}. */
    List<LatticeAxis> axes() {
        return List.of(spectral, prior, motor);
    }

    /** The pairs of a spectral noise and a prior width. */
    int points() {
        return spectral.size() * prior.size();
    }

    private static LatticeAxis logAxis(double lowest, double highest, int size) {
        return new LatticeAxis(StrictMath.log(lowest), StrictMath.log(highest), size);
    }
}
