package org.earshot.model;

import static org.earshot.sampling.CueNoise.BINAURAL;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.TiledTemplate;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;

/**
 * A {@link BayesianObserver}'s template and prior, laid out for sampling, with the cells in order of ILD.
 */
public final class Perception {
    /** Every task of a fit asks for the distances of the same targets. Most studies have no more than these. */
    private static final int MOST_KEPT = 64;

    /** By cue, then by cell: weighted, and centred so that floats lose little. */
    public final double[][] columns;

    /** The same by cell, then by cue. */
    public final double[][] rows;

    private final TiledTemplate tiled;
    private final float[][] floatColumns;
    private final double[] spectralSquares;

    private final double[] cueWeights;
    private final double[] centre;
    private final PriorOnGrid prior;
    private final boolean sampledDecision;
    private final int[][] twins;
    private final List<String> warnings;
    private final Map<DoubleBuffer, double[]> keptDistances = new ConcurrentHashMap<>();

    Perception(Template template, double[] cueWeights, PriorOnGrid prior, boolean sampledDecision) {
        int[] order = IntStream.range(0, prior.grid().size()).map(prior::point).toArray();
        this.cueWeights = cueWeights;
        this.prior = prior;
        this.sampledDecision = sampledDecision;
        this.warnings = template.warnings();
        this.centre = new double[cueWeights.length];
        for (int point : order) {
            addToCentre(template.values()[point], order.length);
        }
        this.rows =
                Arrays.stream(order).mapToObj(j -> place(template.values()[j])).toArray(double[][]::new);
        this.tiled = new TiledTemplate(rows);
        this.twins = twins(rows);
        this.columns = new double[centre.length][order.length];
        this.floatColumns = new float[centre.length][order.length];
        for (int cell = 0; cell < order.length; cell++) {
            copyToColumns(cell);
        }
        this.spectralSquares = sumSquares(new double[centre.length]);
    }

    public TiledTemplate tiled() {
        return tiled;
    }

    public Directions grid() {
        return prior.grid();
    }

    public int cells() {
        return grid().size();
    }

    public int cues() {
        return centre.length;
    }

    public PriorOnGrid prior() {
        return prior;
    }

    /** Whether the estimate is a draw from the posterior, and not its peak. */
    public boolean sampledDecision() {
        return sampledDecision;
    }

    /** For each cell, all that have the very same cues, itself among them; empty if every cell is unique. */
    public int[][] twins() {
        return twins;
    }

    /** Those of the template, each with the name of its file in front. */
    public List<String> warningsOf(String hrtfName) {
        return warnings.stream().map(warning -> hrtfName + ": " + warning).toList();
    }

    /** A cue vector in the coordinates of {@link #columns}. */
    public double[] place(double[] cues) {
        double[] placed = new double[cues.length];
        for (int cue = 0; cue < placed.length; cue++) {
            placed[cue] = (cues[cue] - centre[cue]) * cueWeights[cue];
        }
        return placed;
    }

    /** Each cell's squared distance from a placed cue vector over the spectral cues, in dB². Nobody writes to either array. */
    public double[] spectralDistances(double[] placed) {
        double[] distances = keptDistances.get(DoubleBuffer.wrap(placed));
        if (distances == null) {
            distances = sumSquares(placed);
            if (keptDistances.size() < MOST_KEPT) {
                keptDistances.put(DoubleBuffer.wrap(placed), distances);
            }
        }
        return distances;
    }

    private double[] sumSquares(double[] placed) {
        double[] sums = new double[cells()];
        for (int cue = BINAURAL; cue < placed.length; cue += 2) {
            addSquares(sums, columns[cue], placed[cue], columns[cue + 1], placed[cue + 1]);
        }
        return sums;
    }

    /** Each cell's squared length, in units of the noise. */
    public double[] squares(CueNoise noise) {
        double[] squares = new double[cells()];
        for (int j = 0; j < squares.length; j++) {
            double itd = columns[0][j] / noise.itd();
            double ild = columns[1][j] / noise.ild();
            squares[j] = itd * itd + ild * ild + spectralSquares[j] / (noise.spectral() * noise.spectral());
        }
        return squares;
    }

    /** Sets the dot product of a vector with the cells {@code from} to {@code to}, over the cues from {@code first} on. */
    public void dot(float[] vector, int first, float[] sums, int from, int to) {
        Arrays.fill(sums, from, to, 0);
        int cue = first;
        for (; cue + 4 <= vector.length; cue += 4) {
            addTwoPairs(sums, vector, cue, from, to);
        }
        if (cue < vector.length) {
            addPair(sums, vector, cue, from, to);
        }
    }

    long bytes() {
        return (long) cells() * (24L * cues() + Double.BYTES * MOST_KEPT + 80);
    }

    private void addToCentre(double[] cues, int cells) {
        for (int cue = 0; cue < centre.length; cue++) {
            centre[cue] += cues[cue] / cells;
        }
    }

    private void copyToColumns(int cell) {
        for (int cue = 0; cue < centre.length; cue++) {
            columns[cue][cell] = rows[cell][cue];
            floatColumns[cue][cell] = (float) rows[cell][cue];
        }
    }

    private static int[][] twins(double[][] rows) {
        Map<DoubleBuffer, List<Integer>> alike = IntStream.range(0, rows.length)
                .boxed()
                .collect(Collectors.groupingBy(cell -> DoubleBuffer.wrap(rows[cell])));
        if (alike.size() == rows.length) {
            return new int[0][];
        }
        int[][] twins = new int[rows.length][];
        for (List<Integer> group : alike.values()) {
            int[] cells = group.stream().mapToInt(Integer::intValue).toArray();
            group.forEach(cell -> twins[cell] = cells);
        }
        return twins;
    }

    // Cues come in pairs, and two at a time halves the traffic on the sums. The JIT compiler vectorises these loops.

    private static void addSquares(double[] sums, double[] a, double fromA, double[] b, double fromB) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += (a[j] - fromA) * (a[j] - fromA) + (b[j] - fromB) * (b[j] - fromB);
        }
    }

    private void addTwoPairs(float[] sums, float[] vector, int cue, int from, int to) {
        float[] a = floatColumns[cue];
        float[] b = floatColumns[cue + 1];
        float[] c = floatColumns[cue + 2];
        float[] d = floatColumns[cue + 3];
        float timesA = vector[cue];
        float timesB = vector[cue + 1];
        float timesC = vector[cue + 2];
        float timesD = vector[cue + 3];
        for (int j = from; j < to; j++) {
            sums[j] = (sums[j] + (a[j] * timesA + b[j] * timesB)) + (c[j] * timesC + d[j] * timesD);
        }
    }

    private void addPair(float[] sums, float[] vector, int cue, int from, int to) {
        float[] a = floatColumns[cue];
        float[] b = floatColumns[cue + 1];
        float timesA = vector[cue];
        float timesB = vector[cue + 1];
        for (int j = from; j < to; j++) {
            sums[j] += a[j] * timesA + b[j] * timesB;
        }
    }
}
