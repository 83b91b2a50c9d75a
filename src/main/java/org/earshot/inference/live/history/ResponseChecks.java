package org.earshot.inference.live.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;

/**
 * Warns of responses that a fault in the set-up explains better than a listener does. Practice trials are looked at too,
 * since that is the time to find out, and only recent ones, so that a warning goes once its cause has.
 */
public final class ResponseChecks {
    /** Even poor listeners miss by this much sideways in under one trial in six; a guess does in over half. */
    private static final double WIDE = 30;

    private static final int RECENT = 20;
    private static final int TOO_MANY_WIDE = 8;
    private static final double NEARLY_ALL = 0.85;

    /**
     * @param clear how far from the plane of the mirror a target must lie to show anything, as a sine
     * @param fewest the trials that it takes; more where listeners confuse the two sides by themselves
     */
    private record Mirror(String sides, ToDoubleFunction<Direction> axis, double clear, int fewest, String advice) {
        Optional<String> check(List<TargetAndResponse> trials) {
            List<TargetAndResponse> telling = last(
                    trials.stream()
                            .filter(trial -> Math.abs(axis.applyAsDouble(trial.target())) >= clear)
                            .toList(),
                    fewest + fewest / 2);
            long across = telling.stream()
                    .filter(trial ->
                            Math.signum(axis.applyAsDouble(trial.target())) * axis.applyAsDouble(trial.response())
                                    < -clear / 4)
                    .count();
            return telling.size() >= fewest && across >= NEARLY_ALL * telling.size()
                    ? Optional.of("responses look mirrored " + sides + ": " + across + " of the last " + telling.size()
                            + " that could show it are on the opposite side; " + advice)
                    : Optional.empty();
        }
    }

    private static final Mirror LEFT_RIGHT = new Mirror(
            "left to right",
            Direction::y,
            0.33,
            5,
            "check that the headphones are the right way round, and the experiment's coordinates");

    private static final List<Mirror> MIRRORS = List.of(
            LEFT_RIGHT,
            new Mirror("front to back", Direction::x, 0.4, 16, "check which way the tracker takes to be the front"),
            new Mirror("up to down", Direction::z, 0.4, 16, "check that elevation is positive upwards"));

    private ResponseChecks() {}

    public static List<String> warnings(ExperimentState course) {
        List<TargetAndResponse> trials = course.trials().stream()
                .filter(trial -> !trial.excluded())
                .map(LiveTrial::pointing)
                .toList();
        List<String> warnings = new ArrayList<>();
        MIRRORS.forEach(mirror -> mirror.check(trials).ifPresent(warnings::add));
        List<TargetAndResponse> recent = last(trials, RECENT);
        long wide = wide(recent, 1);
        // Before there are trials enough to call them mirrored, and after, mirrored responses are not random.
        if (wide >= TOO_MANY_WIDE && wide(recent, -1) >= TOO_MANY_WIDE / 2) {
            warnings.add("responses look random: " + wide + " of the last " + recent.size() + " miss by over "
                    + Numbers.brief(WIDE) + "° sideways; check that the sound is heard, that the tracker works, and"
                    + " that angles are in degrees");
        }
        return warnings;
    }

    private static long wide(List<TargetAndResponse> trials, int side) {
        return trials.stream()
                .filter(trial -> Math.abs(side * trial.response().lateral()
                                - trial.target().lateral())
                        > WIDE)
                .count();
    }

    private static List<TargetAndResponse> last(List<TargetAndResponse> trials, int count) {
        return trials.subList(Math.max(0, trials.size() - count), trials.size());
    }
}
