package org.earshot.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An ordered set of directions, measured or a grid, stored by coordinate. Nobody writes to the arrays. */
public record Directions(double[] x, double[] y, double[] z) {
    private static final double TIE = 1e-6;
    /** Coordinates that round to the same multiple of this are the same. */
    private static final double SAME = 1e-8;

    public static Directions of(List<Direction> directions) {
        int size = directions.size();
        Directions all = new Directions(new double[size], new double[size], new double[size]);
        int at = 0;
        for (Direction direction : directions) {
            all.x[at] = direction.x();
            all.y[at] = direction.y();
            all.z[at++] = direction.z();
        }
        return all;
    }

    public static Directions concatenate(List<Directions> parts) {
        return new Directions(
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.x)).toArray(),
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.y)).toArray(),
                parts.stream().flatMapToDouble(part -> Arrays.stream(part.z)).toArray());
    }

    /** The Fibonacci grid: point i has z = 1 − (2i+1)/size and azimuth i·π(3 − √5). */
    public static Directions fibonacci(int size) {
        Directions grid = new Directions(new double[size], new double[size], new double[size]);
        for (int i = 0; i < size; i++) {
            double z = 1 - (2.0 * i + 1) / size;
            double radius = Math.sqrt(1 - z * z);
            double azimuthRadians = i * Math.PI * (3 - Math.sqrt(5));
            grid.x[i] = radius * StrictMath.cos(azimuthRadians);
            grid.y[i] = radius * StrictMath.sin(azimuthRadians);
            grid.z[i] = z;
        }
        return grid;
    }

    public int size() {
        return x.length;
    }

    public Direction get(int index) {
        return new Direction(x[index], y[index], z[index]);
    }

    public List<Direction> toList() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    /** For each, its index in {@link #distinct}. */
    public int[] groups() {
        Map<List<Long>, Integer> seen = new HashMap<>();
        int[] groups = new int[size()];
        for (int i = 0; i < groups.length; i++) {
            List<Long> rounded = List.of(Math.round(x[i] / SAME), Math.round(y[i] / SAME), Math.round(z[i] / SAME));
            groups[i] = seen.computeIfAbsent(rounded, key -> seen.size());
        }
        return groups;
    }

    /** Each once, in order of first appearance, however its angles were written: 315° and −45° are one. */
    public Directions distinct() {
        int[] groups = groups();
        List<Direction> first = new ArrayList<>();
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] == first.size()) {
                first.add(get(i));
            }
        }
        return of(first);
    }

    public double dot(int index, Direction other) {
        return x[index] * other.x() + y[index] * other.y() + z[index] * other.z();
    }

    /**
     * The lowest index among the directions whose dot product is within 1e-6 of the largest. Real targets lie exactly
     * between measured directions, and rounding must not decide.
     */
    public int nearest(Direction direction) {
        double largest = -2;
        for (int i = 0; i < x.length; i++) {
            double dot = dot(i, direction);
            if (dot > largest) {
                largest = dot;
            }
        }
        int index = 0;
        while (dot(index, direction) < largest - TIE) {
            index++;
        }
        return index;
    }
}
