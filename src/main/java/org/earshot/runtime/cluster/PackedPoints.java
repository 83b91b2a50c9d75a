package org.earshot.runtime.cluster;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The points of a fit's progress as a table, on the wire and on the server, which holds those of thousands of fits.
 *
 * @param names of the columns, sorted
 * @param cells point by point
 */
record PackedPoints(List<String> names, int count, double[] cells) {
    static final PackedPoints NONE = of(List.of());

    /** No arithmetic gives this NaN, so it can stand for a column that a point lacks. */
    private static final long ABSENT = 0x7ff8_0000_0000_0abcL;

    static PackedPoints of(List<Map<String, Double>> points) {
        Set<String> names = new TreeSet<>();
        points.forEach(point -> names.addAll(point.keySet()));
        double[] cells = new double[points.size() * names.size()];
        int at = 0;
        for (Map<String, Double> point : points) {
            for (String name : names) {
                cells[at++] = point.getOrDefault(name, Double.longBitsToDouble(ABSENT));
            }
        }
        return new PackedPoints(List.copyOf(names), points.size(), cells);
    }

    /** The first of these points, and then the others. */
    PackedPoints replacingAfter(int kept, PackedPoints others) {
        if (kept == 0) {
            return others;
        }
        if (others.count > 0 && !others.names.equals(names)) {
            return of(Stream.concat(asList().stream().limit(kept), others.asList().stream())
                    .toList());
        }
        double[] all = Arrays.copyOf(cells, kept * names.size() + others.cells.length);
        System.arraycopy(others.cells, 0, all, kept * names.size(), others.cells.length);
        return new PackedPoints(names, kept + others.count, all);
    }

    List<Map<String, Double>> asList() {
        return new AbstractList<>() {
            @Override
            public Map<String, Double> get(int index) {
                Map<String, Double> point = new TreeMap<>();
                for (int column = 0; column < names.size(); column++) {
                    double cell = cells[index * names.size() + column];
                    if (Double.doubleToRawLongBits(cell) != ABSENT) {
                        point.put(names.get(column), cell);
                    }
                }
                return point;
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
