package org.earshot.inference.posterior.sampling;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.estimates.Tally;

/**
 * One target's plain tallies at each point of a lattice, at four bytes for each cell that won at all. A point's entries
 * run from {@link #start} to {@link #end}.
 *
 * @param cells each entry's cell, unsigned
 * @param counts how many samples it won
 */
public record TargetTallies(int[] ends, short[] cells, short[] counts) {
    static final int MOST_CELLS = 1 << Short.SIZE;

    static TargetTallies of(Tally tally) {
        int size = tally.cells().length;
        TargetTallies one = new TargetTallies(new int[] {size}, new short[size], new short[size]);
        for (int i = 0; i < size; i++) {
            one.cells[i] = (short) tally.cells()[i];
            one.counts[i] = (short) tally.weights()[i];
        }
        return one;
    }

    /** The points of all parts, in order. */
    static TargetTallies concatenate(List<TargetTallies> parts) {
        int points = parts.stream().mapToInt(part -> part.ends.length).sum();
        int size = parts.stream().mapToInt(part -> part.cells.length).sum();
        TargetTallies all = new TargetTallies(new int[points], new short[size], new short[size]);
        int point = 0;
        int offset = 0;
        for (TargetTallies part : parts) {
            for (int end : part.ends) {
                all.ends[point++] = offset + end;
            }
            System.arraycopy(part.cells, 0, all.cells, offset, part.cells.length);
            System.arraycopy(part.counts, 0, all.counts, offset, part.cells.length);
            offset += part.cells.length;
        }
        return all;
    }

    public int start(int point) {
        return point == 0 ? 0 : ends[point - 1];
    }

    public int end(int point) {
        return ends[point];
    }

    /** An index into the lattice's aims. */
    public int cell(int entry) {
        return Short.toUnsignedInt(cells[entry]);
    }

    public int count(int entry) {
        return counts[entry];
    }

    double logSum(int point, MotorKernel kernel, int column) {
        int[] own = new int[end(point) - start(point)];
        double[] weights = new double[own.length];
        Arrays.setAll(own, i -> cell(start(point) + i));
        Arrays.setAll(weights, i -> count(start(point) + i));
        return kernel.logSum(column, own, weights);
    }
}
