package org.earshot.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** Notices responses that were not free to fall anywhere on the sphere, which a density takes them to be. */
public final class ResponsePattern {
    /** Fewer responses can show a pattern by chance. */
    private static final int FEWEST = 10;

    /** Degrees. No hand is this steady, and no table rounds more. */
    private static final double EXACT = 0.75;

    /** Responses are discrete if each of their directions comes up this often on average. */
    private static final int REPEATS = 4;

    private ResponsePattern() {}

    /** Whether the responses seem to name loudspeakers: all are targets, or a few directions come up again and again. */
    public static boolean areChoices(Directions targets, Directions responses) {
        Directions places = responses.distinct();
        return responses.size() >= FEWEST
                && places.size() <= ResponseSet.MOST
                && (places.size() * REPEATS <= responses.size() || areTargets(targets, places))
                && !isFine(places.toList());
    }

    /** Whether a response names this target. */
    public static boolean names(Direction target, Direction response) {
        return target.angleTo(response) <= EXACT;
    }

    /** For a model that is given no {@link ResponseSet}. */
    static Optional<String> warning(Trials trials) {
        Directions responses = trials.responses();
        String harm =
                ", but the model takes them for pointing anywhere on the sphere, so its parameters and nll mislead; ";
        if (areChoices(trials.targets(), responses)) {
            return Optional.of("the responses look like choices among a few directions" + harm
                    + (areTargets(trials.targets(), responses)
                            ? "add --responses targets"
                            : "list the directions in a table, and add --responses FILE"));
        }
        if (responses.size() >= FEWEST && lieInOnePlane(responses)) {
            return Optional.of("the responses lie in one plane" + harm
                    + (responses.toList().stream()
                                    .allMatch(response -> Math.abs(response.elevation()) <= ResponseSet.FAR)
                            ? "add --responses ring"
                            : "list the possible directions in a table, and add --responses FILE"));
        }
        return Optional.empty();
    }

    private static boolean areTargets(Directions targets, Directions responses) {
        Directions places = targets.distinct();
        return responses.distinct().toList().stream()
                .allMatch(response -> names(places.get(places.nearest(response)), response));
    }

    /** Pointing along a ring that was rounded to whole degrees repeats its directions too. */
    private static boolean isFine(List<Direction> places) {
        long crowded = places.stream()
                .filter(one -> places.stream().anyMatch(other -> !other.equals(one) && one.angleTo(other) < 2 * EXACT))
                .count();
        return 2 * crowded > places.size();
    }

    /** Any plane, through the head or not. The least singular value measures the distances from the best one. */
    private static boolean lieInOnePlane(Directions responses) {
        double[][] centred = Stream.of(responses.x(), responses.y(), responses.z())
                .map(axis -> {
                    double mean = Arrays.stream(axis).average().orElseThrow();
                    return Arrays.stream(axis).map(value -> value - mean).toArray();
                })
                .toArray(double[][]::new);
        double least = Arrays.stream(SingularOps_DDRM.singularValues(new DMatrixRMaj(centred)))
                .min()
                .orElseThrow();
        double spread = Math.sqrt(Arrays.stream(centred)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum());
        // A tight cluster is nearly flat too, as the sphere is.
        return Math.toDegrees(least / Math.sqrt(responses.size())) < EXACT / 2 && spread > 50 * least;
    }
}
