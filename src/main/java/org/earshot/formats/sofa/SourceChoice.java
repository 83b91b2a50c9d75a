package org.earshot.formats.sofa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.earshot.formats.Phrases;
import org.earshot.formats.sofa.SofaSources.Source;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.jspecify.annotations.Nullable;

/** Picks one measurement for each direction from a file that has several distances, or repeats directions. */
final class SourceChoice {
    /** Distances belong to one shell unless a gap of this ratio lies between them. */
    private static final double GAP = 1.05;
    /** Degrees within which two directions are the same. */
    private static final double SAME = 0.01;
    /** Degrees within which a farther measurement makes a nearer one needless. */
    private static final double COVERED = 15;

    private static final int COVERAGE_PROBES = 200;
    /** No grid has a ring around this axis, so few directions share a projection on it. */
    private static final Direction SKEW = Direction.along(0.53, 0.71, 0.37);

    private final List<Source> sources;
    private final List<String> warnings;

    private SourceChoice(List<Source> sources, List<String> warnings) {
        this.sources = sources;
        this.warnings = warnings;
    }

    /** The indices to keep, in file order. */
    static int[] of(List<Source> sources, @Nullable Double distance, List<String> warnings) {
        SourceChoice choice = new SourceChoice(sources, warnings);
        List<List<Integer>> shells = choice.shells();
        List<Integer> shell = distance == null ? choice.farthest(shells) : choice.at(distance, shells);
        return choice.withoutRepeats(shell, distance);
    }

    /** From the nearest to the farthest, each sorted by distance. */
    private List<List<Integer>> shells() {
        List<List<Integer>> shells = new ArrayList<>();
        double previous = Double.NEGATIVE_INFINITY;
        for (int index : IntStream.range(0, sources.size())
                .boxed()
                .sorted(Comparator.comparingDouble(this::distance))
                .toList()) {
            if (distance(index) > previous * GAP) {
                shells.add(new ArrayList<>());
            }
            shells.get(shells.size() - 1).add(index);
            previous = distance(index);
        }
        return shells;
    }

    private List<Integer> at(double distance, List<List<Integer>> shells) {
        return shells.stream()
                .filter(shell ->
                        shell.stream().anyMatch(i -> Math.abs(distance(i) - distance) <= distance * (GAP - 1) / 2))
                .findFirst()
                .orElseThrow(() -> InputException.inOption(
                        "distance",
                        "nothing was measured at " + Numbers.brief(distance) + " m, only at " + list(shells)
                                + "; change --distance or leave it out"));
    }

    private List<Integer> farthest(List<List<Integer>> shells) {
        List<Integer> farthest = shells.get(shells.size() - 1);
        if (shells.size() == 1) {
            return farthest;
        }
        List<Integer> all = shells.stream().flatMap(List::stream).toList();
        if (!covers(farthest, all.subList(0, all.size() - farthest.size()))) {
            warnings.add("its directions were measured at different distances (" + list(shells)
                    + "), and all are used; --distance keeps one distance alone");
            return all;
        }
        warnings.add("it was measured at " + shells.size() + " distances (" + list(shells) + "); the farthest, "
                + name(farthest) + ", is used, and --distance picks another");
        return farthest;
    }

    /** False for a single rig whose loudspeakers stand at different distances. */
    private boolean covers(List<Integer> farthest, List<Integer> nearer) {
        int probes = Math.min(COVERAGE_PROBES, nearer.size());
        double least = StrictMath.cos(Math.toRadians(COVERED));
        long covered = IntStream.range(0, probes)
                .mapToObj(probe -> direction(nearer.get(probe * nearer.size() / probes)))
                .filter(near -> farthest.stream().anyMatch(far -> direction(far).dot(near) >= least))
                .count();
        return 2 * covered > probes;
    }

    private int[] withoutRepeats(List<Integer> shell, @Nullable Double wanted) {
        Comparator<Integer> preferred = Comparator.<Integer>comparingLong(
                        i -> Math.round(1000 * (wanted == null ? -distance(i) : Math.abs(distance(i) - wanted))))
                .thenComparing(Comparator.naturalOrder());
        TreeMap<Double, List<Integer>> kept = new TreeMap<>();
        List<Integer> repeats = new ArrayList<>();
        double reach = Math.toRadians(SAME);
        for (int index : shell.stream().sorted(preferred).toList()) {
            double key = direction(index).dot(SKEW);
            boolean known = kept.subMap(key - reach, key + reach).values().stream()
                    .flatMap(List::stream)
                    .anyMatch(other -> direction(other).angleTo(direction(index)) < SAME);
            (known ? repeats : kept.computeIfAbsent(key, unused -> new ArrayList<>())).add(index);
        }
        if (!repeats.isEmpty()) {
            Direction first = direction(repeats.get(0));
            boolean pole = Math.abs(first.elevation()) > 90 - SAME;
            warnings.add(Phrases.counted(repeats.size(), "measurement") + " of a repeated direction "
                    + (repeats.size() == 1 ? "is" : "are") + " left out, as at "
                    + (pole ? "" : "azimuth " + Numbers.fixed(first.azimuth(), 1) + "°, ") + "elevation "
                    + Numbers.fixed(first.elevation(), 1) + "°; each direction keeps its first measurement"
                    + " at the distance in use");
        }
        return kept.values().stream()
                .flatMap(List::stream)
                .mapToInt(i -> i)
                .sorted()
                .toArray();
    }

    private String list(List<List<Integer>> shells) {
        return Phrases.list(shells.stream().map(this::name).toList());
    }

    private String name(List<Integer> shell) {
        String from = Numbers.significant(distance(shell.get(0)), 3);
        String to = Numbers.significant(distance(shell.get(shell.size() - 1)), 3);
        return (from.equals(to) ? from : from + " to " + to) + " m";
    }

    private Direction direction(int index) {
        return sources.get(index).direction();
    }

    private double distance(int index) {
        return sources.get(index).distance();
    }
}
