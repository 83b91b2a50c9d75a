package org.earshot.work;

import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The points of a {@link PlanProgress} as a table: on the wire, and on a server, which holds and stores those of thousands of
 * fits.
 *
 * @param names of the columns, sorted
 * @param cells point by point, as big-endian doubles
 */
public record PackedPoints(List<String> names, int count, byte[] cells) {
    public static final PackedPoints NONE = of(List.of());

    /** No arithmetic gives this NaN, so it can stand for a column that a point lacks. */
    private static final long ABSENT = 0x7ff8_0000_0000_0abcL;

    public static PackedPoints of(List<Map<String, Double>> points) {
        if (points instanceof Unpacked unpacked) {
            return unpacked.packed;
        }
        Set<String> found = new TreeSet<>();
        points.forEach(point -> found.addAll(point.keySet()));
        List<String> names = List.copyOf(found);
        ByteBuffer cells = ByteBuffer.allocate(points.size() * names.size() * Double.BYTES);
        for (Map<String, Double> point : points) {
            for (String name : names) {
                Double cell = point.get(name);
                cells.putLong(cell == null ? ABSENT : Double.doubleToRawLongBits(cell));
            }
        }
        return new PackedPoints(names, points.size(), cells.array());
    }

    /** The first of these points, and then the others. */
    public PackedPoints replacingAfter(int kept, PackedPoints others) {
        if (kept == 0) {
            return others;
        }
        if (others.count > 0 && !others.names.equals(names)) {
            return of(Stream.concat(asList().stream().limit(kept), others.asList().stream())
                    .toList());
        }
        int keptBytes = kept * names.size() * Double.BYTES;
        byte[] all = Arrays.copyOf(cells, keptBytes + others.cells.length);
        System.arraycopy(others.cells, 0, all, keptBytes, others.cells.length);
        return new PackedPoints(names, kept + others.count, all);
    }

    public List<Map<String, Double>> asList() {
        return new Unpacked(this);
    }

    private static final class Unpacked extends AbstractList<Map<String, Double>> {
        private final PackedPoints packed;

        Unpacked(PackedPoints packed) {
            this.packed = packed;
        }

        @Override
        public Map<String, Double> get(int index) {
            ByteBuffer cells = ByteBuffer.wrap(packed.cells).position(index * packed.names.size() * Double.BYTES);
            Map<String, Double> point = new TreeMap<>();
            for (String name : packed.names) {
                long cell = cells.getLong();
                if (cell != ABSENT) {
                    point.put(name, Double.longBitsToDouble(cell));
                }
            }
            return point;
        }

        @Override
        public int size() {
            return packed.count;
        }
    }
}
