package org.earshot.inference.live;

import java.util.List;
import java.util.Map;
import org.earshot.cues.CueSet;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.posterior.sampling.TallyLattice;

/**
 * What is known of an experiment's sounds before any response. Nobody writes to it.
 *
 * @param measured each stimulus's cues
 * @param pool the sounds that practice, random and adaptive trials are drawn from
 * @param lattices each for the one target of its key
 * @param predictions one for each sound of the pool, in an adaptive design
 */
record PreparedSounds(
        List<CueSet> measured, List<Sound> pool, Map<Key, TallyLattice> lattices, List<PolarPrediction> predictions) {
    /** Sounds that share their nearest measured direction sound the same. */
    record Key(int stimulus, int direction) {
        static Key of(Sound sound, List<CueSet> measured) {
            return new Key(
                    sound.stimulus(),
                    measured.get(sound.stimulus()).directions().nearest(sound.direction()));
        }
    }

    Key key(Sound sound) {
        return Key.of(sound, measured);
    }
}
