package org.earshot.inference.live;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;

/** Picks each trial's target. The choice depends on the record and the seed alone, so a restart does not change it. */
final class Chooser {
    private final Protocol protocol;
    private final PreparedSounds repertoire;
    private final FixedList list;

    Chooser(Protocol protocol, PreparedSounds repertoire) {
        this.protocol = protocol;
        this.repertoire = repertoire;
        this.list = new FixedList(protocol, repertoire.measured());
    }

    Step.Offered next(ExperimentState course, Belief belief) {
        int trial = course.trials().size() + 1;
        boolean practice = trial <= protocol.design().practice();
        if (course.forced().isPresent()) {
            return new Step.Offered(trial, course.forced().get(), Step.Origin.FORCED, practice);
        }
        List<Sound> pool = repertoire.pool();
        UniformRandomProvider random = protocol.noise().and("choice").and(trial).generator();
        if (practice) {
            return new Step.Offered(trial, pool.get(random.nextInt(pool.size())), Step.Origin.RANDOM, true);
        }
        ExperimentDesign.Adaptation adaptation = protocol.design().adaptation();
        if (adaptation == null) {
            return new Step.Offered(trial, list.next(course), Step.Origin.LIST, false);
        }
        int[] allowed = allowed(course, condition(course, random), adaptation);
        return random.nextDouble() < adaptation.randomShare()
                ? new Step.Offered(trial, pool.get(allowed[random.nextInt(allowed.length)]), Step.Origin.RANDOM, false)
                : new Step.Offered(trial, pool.get(mostInformative(allowed, belief)), Step.Origin.ADAPTIVE, false);
    }

    boolean owesReplay(ExperimentState course) {
        return protocol.design().adaptation() == null && list.owesReplay(course);
    }

    /** One of those with the fewest trials. Information alone would favour one stimulus, and starve the others. */
    private int condition(ExperimentState course, UniformRandomProvider random) {
        int[] counts = new int[protocol.stimuli().size()];
        course.counted().forEach(trial -> counts[trial.sound().stimulus()]++);
        int fewest = Arrays.stream(counts).min().orElseThrow();
        int[] behind = IntStream.range(0, counts.length)
                .filter(i -> counts[i] == fewest)
                .toArray();
        return behind[random.nextInt(behind.length)];
    }

    /** The pool's sounds of this stimulus that are under the cap, without the last one played if there is another. */
    private int[] allowed(ExperimentState course, int stimulus, ExperimentDesign.Adaptation adaptation) {
        List<Sound> pool = repertoire.pool();
        Map<Sound, Integer> plays = new HashMap<>();
        course.counted().forEach(trial -> plays.merge(trial.offer().sound(), 1, Integer::sum));
        int[] own = IntStream.range(0, pool.size())
                .filter(i -> pool.get(i).stimulus() == stimulus)
                .toArray();
        int cap = adaptation.cap(protocol.design().trialsEach(protocol.stimuli().size()), own.length);
        int[] open = Arrays.stream(own)
                .filter(i -> plays.getOrDefault(pool.get(i), 0) < cap)
                .toArray();
        if (open.length == 1 || course.trials().isEmpty()) {
            return open;
        }
        Sound last = course.trials().get(course.trials().size() - 1).offer().sound();
        return Arrays.stream(open).filter(i -> !pool.get(i).equals(last)).toArray();
    }

    private int mostInformative(int[] allowed, Belief belief) {
        int best = allowed[0];
        double most = Double.NEGATIVE_INFINITY;
        for (int candidate : allowed) {
            double information = repertoire.predictions().get(candidate).information(belief);
            if (information > most) {
                most = information;
                best = candidate;
            }
        }
        return best;
    }
}
