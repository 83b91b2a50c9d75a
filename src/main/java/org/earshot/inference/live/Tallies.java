package org.earshot.inference.live;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.posterior.sampling.TallyLattice;
import org.earshot.model.ResponseSet;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Workspace;

/**
 * The lattice of any sound that an experiment plays. Those of its design are prepared; any other, such as a forced
 * target, is sampled when it is needed, on the same noise, and kept for a while. It belongs to one thread.
 */
final class Tallies {
    private static final int MOST_SPARE = 64;

    private final Protocol protocol;
    private final PreparedSounds repertoire;
    private final Workspace workspace;
    private final Map<PreparedSounds.Key, TallyLattice> spare = new LinkedHashMap<>(16, 0.75f, true);

    private final List<PointingFromGrid> pointings;

    Tallies(Protocol protocol, Preparation.Prepared prepared, Workspace workspace) {
        this.protocol = protocol;
        this.repertoire = prepared.repertoire();
        this.workspace = workspace;
        this.pointings = PointingFromGrid.around(
                repertoire.lattices().values().iterator().next().aims(),
                LiveLattice.KAPPAS,
                protocol.observer().responses());
        spare.putAll(prepared.alreadyPlayed());
    }

    /** Without lapses, by spectral noise, then prior width, then motor noise. */
    double[] logDensities(Sound sound, Direction response) {
        ResponseSet set = protocol.observer().responses();
        return of(sound)
                .logDensities(
                        0,
                        set == null
                                ? response
                                : set.nearestTo(Directions.of(List.of(response)))
                                        .get(0),
                        pointings);
    }

    TallyLattice of(Sound sound) {
        PreparedSounds.Key key = repertoire.key(sound);
        TallyLattice prepared = repertoire.lattices().get(key);
        return prepared != null
                ? prepared
                : spare.computeIfAbsent(
                        key,
                        unused -> Preparation.recipe(protocol, repertoire.measured(), List.of(key))
                                .run(workspace));
    }

    /** Forgets the spare lattices that have gone unused the longest. */
    void trim() {
        for (Iterator<TallyLattice> oldest = spare.values().iterator(); spare.size() > MOST_SPARE; oldest.remove()) {
            oldest.next();
        }
    }
}
