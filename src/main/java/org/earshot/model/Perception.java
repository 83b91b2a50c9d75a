package org.earshot.model;

import static org.earshot.sampling.CueNoise.BINAURAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.cues.CueSet;
import org.earshot.problem.InputException;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.TiledTemplate;
import org.earshot.sphere.Directions;
import org.earshot.template.Template;

/**
 * An {@link Observer}'s template and prior, laid out for sampling. Its grid is the template's in order of ILD, without
 * the points that the prior rules out; a <em>cell</em> is an index into it.
 */
public final class Perception {
    /** By cue, then by cell: weighted, and centred so that floats lose little. */
    public final double[][] columns;

    private final TiledTemplate tiled;
    private final float[][] floatColumns;
    private final double[] spectralSquares;
    private final Directions grid;
    private final double[] cueWeights;
    private final double[] centre;
    private final double[] elevations;
    private final double[] fixedPenalties;
    private final Prior.Kind prior;
    private final double spacing;
    private final List<String> warnings;

    Perception(Template template, double[] cueWeights, Prior.Kind prior, double[] priorWeights) {
        int[] order = IntStream.range(0, priorWeights.length)
                .filter(j -> priorWeights[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> template.values()[j][CueSet.ILD]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (order.length == 0) {
            throw new InputException("the prior gives every grid point a weight of 0; give some a larger one");
        }
        this.cueWeights = cueWeights;
        this.prior = prior;
        this.warnings = template.warnings();
        // A grid may stop short of the poles, and the area of a zone of the sphere goes with its height.
        DoubleSummaryStatistics heights = Arrays.stream(template.grid().z()).summaryStatistics();
        this.spacing =
                Math.toDegrees(Math.sqrt(2 * Math.PI * (heights.getMax() - heights.getMin()) / heights.getCount()));
        this.grid = Directions.of(
                Arrays.stream(order).mapToObj(template.grid()::get).toList());
        this.elevations = new double[order.length];
        this.fixedPenalties = new double[order.length];
        this.centre = new double[cueWeights.length];
        for (int j = 0; j < order.length; j++) {
            elevations[j] = grid.get(j).elevation();
            fixedPenalties[j] = -StrictMath.log(priorWeights[order[j]]);
            for (int cue = 0; cue < centre.length; cue++) {
                centre[cue] += template.values()[order[j]][cue] / order.length;
            }
        }
        double[][] rows =
                Arrays.stream(order).mapToObj(j -> place(template.values()[j])).toArray(double[][]::new);
        this.tiled = new TiledTemplate(rows);
        this.columns = new double[centre.length][order.length];
        this.floatColumns = new float[centre.length][order.length];
        for (int j = 0; j < order.length; j++) {
            for (int cue = 0; cue < centre.length; cue++) {
                columns[cue][j] = rows[j][cue];
                floatColumns[cue][j] = (float) rows[j][cue];
            }
        }
        this.spectralSquares = spectralDistances(new double[centre.length]);
    }

    public TiledTemplate tiled() {
        return tiled;
    }

    public Directions grid() {
        return grid;
    }

    public int cells() {
        return grid.size();
    }

    public int cues() {
        return centre.length;
    }

    /** The typical angle between neighbouring points of the template's grid, in degrees. */
    public double spacing() {
        return spacing;
    }

    /** Those of the template, each with the name of its file in front. */
    public List<String> warningsOf(String hrtfName) {
        return warnings.stream().map(warning -> hrtfName + ": " + warning).toList();
    }

    /** Minus the log of each cell's prior, but for a constant. Nobody writes to the array. */
    public double[] penalties(Parameters parameters) {
        if (prior != Prior.Kind.HORIZON) {
            return fixedPenalties;
        }
        double[] penalties = new double[cells()];
        double half = 0.5 / (parameters.sigmaPrior() * parameters.sigmaPrior());
        double middle = parameters.priorCentre();
        for (int j = 0; j < penalties.length; j++) {
            penalties[j] = half * (elevations[j] - middle) * (elevations[j] - middle);
        }
        return penalties;
    }

    /** A cue vector in the coordinates of {@link #columns}. */
    public double[] place(double[] cues) {
        double[] placed = new double[cues.length];
        for (int cue = 0; cue < placed.length; cue++) {
            placed[cue] = (cues[cue] - centre[cue]) * cueWeights[cue];
        }
        return placed;
    }

    /** Each cell's squared distance from a placed cue vector over the spectral cues, in dB². */
    public double[] spectralDistances(double[] placed) {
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

    /** Sets each cell's dot product with a vector, over the cues from {@code first} on. */
    public void dot(float[] vector, int first, float[] sums) {
        Arrays.fill(sums, 0);
        for (int cue = first; cue < vector.length; cue += 2) {
            addProducts(sums, floatColumns[cue], vector[cue], floatColumns[cue + 1], vector[cue + 1]);
        }
    }

    long bytes() {
        return (long) cells() * (16L * cues() + 64);
    }

    // Cues come in pairs, and two at a time halves the traffic on the sums. The JIT compiler vectorises both loops.

    private static void addSquares(double[] sums, double[] a, double fromA, double[] b, double fromB) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += (a[j] - fromA) * (a[j] - fromA) + (b[j] - fromB) * (b[j] - fromB);
        }
    }

    private static void addProducts(float[] sums, float[] a, float timesA, float[] b, float timesB) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += a[j] * timesA + b[j] * timesB;
        }
    }
}
