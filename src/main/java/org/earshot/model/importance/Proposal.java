package org.earshot.model.importance;

import static org.earshot.sampling.CueNoise.BINAURAL;
import static org.earshot.sampling.Kernel.SWEEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.CostRows;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.RowDistances;
import org.earshot.sampling.StrictExp;
import org.earshot.sampling.Sweep;

/**
 * The distribution from which one target is sampled: every noise vector z is used once as it is, in row 0, and once as z + μ for each shift μ. A
 * shift only moves the centre of a row's costs, so all rows share the projected noise.
 *
 * <p>A sample x counts with the weight φ(x) / Σₖ φ(x − μₖ), the balance heuristic of Veach and Guibas (1995). It belongs
 * to one thread.
 */
public final class Proposal {
    private final Perception perception;
    private final double[] placed;
    private final double[] spectralDistances;
    /** By row; the first is 0. */
    private final float[][] shifts;
    /** For each shifted row, μ·sⱼ over the spectral cues. */
    private final float[][] spectralDots;
    /** exp(μₒ·μₖ − ‖μₖ‖²/2), the part of a weight that does not depend on the sample. */
    private final double[][] overlaps;

    private final float[] paddedShifts;
    private final float[] sweepDots;

    public Proposal(Perception perception, Target target) {
        this.perception = perception;
        this.placed = perception.place(target.cues());
        this.spectralDistances = perception.spectralDistances(placed);
        int rows = target.rows();
        shifts = new float[rows][];
        spectralDots = new float[rows][];
        shifts[0] = new float[placed.length];
        paddedShifts = new float[(rows + Kernel.ROW_STEP - 2) / Kernel.ROW_STEP * Kernel.ROW_STEP * placed.length];
        sweepDots = new float[paddedShifts.length / placed.length * SWEEP];
        for (int row = 1; row < rows; row++) {
            shifts[row] = target.shifts()[row - 1];
            spectralDots[row] = new float[perception.cells()];
            perception.dot(shifts[row], BINAURAL, spectralDots[row], 0, perception.cells());
            System.arraycopy(shifts[row], 0, paddedShifts, (row - 1) * placed.length, placed.length);
        }
        overlaps = new double[rows][rows];
        for (int own = 0; own < rows; own++) {
            for (int k = 0; k < rows; k++) {
                overlaps[own][k] = StrictMath.exp(dot(shifts[own], shifts[k]) - dot(shifts[k], shifts[k]) / 2);
            }
        }
    }

    /** The rows of these proposals, in order, at each point. */
    public static List<CostRows> costs(Perception perception, List<Proposal> proposals, List<Parameters> points) {
        int rows = proposals.stream().mapToInt(Proposal::rows).sum();
        List<CostRows> costs = new ArrayList<>();
        Map<CueNoise, List<CostRows>> byNoise = new LinkedHashMap<>();
        for (Parameters point : points) {
            double[] penalties = perception.prior().penalties(point);
            CostRows own =
                    new CostRows(perception.tiled(), point.cueNoise(), penalties, perception.sampledDecision(), rows);
            costs.add(own);
            byNoise.computeIfAbsent(point.cueNoise(), noise -> new ArrayList<>())
                    .add(own);
        }
        double[] dots = new double[perception.cells()];
        double[] distances = new double[perception.cells()];
        for (Proposal proposal : proposals) {
            for (int row = 0; row < proposal.rows(); row++) {
                proposal.addRow(row, byNoise, dots, distances);
            }
        }
        return costs;
    }

    public int rows() {
        return shifts.length;
    }

    double[] placed() {
        return placed;
    }

    /** Each cell's squared distance from the target's own cues, in units of the noise. */
    double[] distances(CueNoise noise) {
        double[] distances = new double[perception.cells()];
        setDistances(shifts[0], noise, distances);
        return distances;
    }

    /** Notes μₖ·z for each shifted row k and each sample s of this sweep, in {@code dots[k][offset + s]}. */
    public void project(Sweep sweep, int samples, double[][] dots, int offset) {
        if (rows() > 1) {
            sweep.dot(paddedShifts, sweepDots);
            for (int k = 1; k < rows(); k++) {
                widen(sweepDots, (k - 1) * SWEEP, dots[k], offset, samples);
            }
        }
    }

    /** The weight of each row's samples, from what {@link #project} has noted. It overwrites that. */
    public double[][] weights(double[][] dots, StrictExp exp) {
        int samples = dots[0].length;
        for (int k = 1; k < rows(); k++) {
            exp.apply(dots[k], samples);
        }
        double[][] weights = new double[rows()][samples];
        for (int own = 0; own < rows(); own++) {
            Arrays.fill(weights[own], 1);
            for (int k = 1; k < rows(); k++) {
                ArrayMath.addScaled(weights[own], dots[k], overlaps[own][k], samples);
            }
            ArrayMath.invert(weights[own]);
        }
        return weights;
    }

    /** The last two are working memory. */
    private void addRow(int row, Map<CueNoise, List<CostRows>> byNoise, double[] dots, double[] distances) {
        if (row > 0) {
            widen(spectralDots[row], 0, dots, 0, dots.length);
        }
        for (Map.Entry<CueNoise, List<CostRows>> alike : byNoise.entrySet()) {
            setDistances(shifts[row], alike.getKey(), distances);
            if (row > 0) {
                shiftSpectra(shifts[row], alike.getKey(), dots, distances);
            }
            RowDistances shared = new RowDistances(distances);
            for (CostRows costs : alike.getValue()) {
                costs.add(shared);
            }
        }
    }

    /** From the target's cues, of which only the ITD and the ILD are shifted. */
    private void setDistances(float[] shift, CueNoise noise, double[] out) {
        double[] itds = perception.columns[0];
        double[] ilds = perception.columns[1];
        double[] spectral = spectralDistances;
        double itd = placed[0] + shift[0] * noise.itd();
        double ild = placed[1] + shift[1] * noise.ild();
        double perItd = 1 / (noise.itd() * noise.itd());
        double perIld = 1 / (noise.ild() * noise.ild());
        double perSpectral = 1 / (noise.spectral() * noise.spectral());
        for (int j = 0; j < out.length; j++) {
            out[j] = ((itds[j] - itd) * (itds[j] - itd) * perItd + spectral[j] * perSpectral)
                    + (ilds[j] - ild) * (ilds[j] - ild) * perIld;
        }
    }

    private void shiftSpectra(float[] shift, CueNoise noise, double[] dots, double[] distances) {
        double twice = 2 / noise.spectral();
        double constant = 0;
        for (int cue = BINAURAL; cue < shift.length; cue++) {
            constant += shift[cue] * (shift[cue] + twice * placed[cue]);
        }
        addLine(distances, constant, twice, dots);
    }

    private static void addLine(double[] sums, double constant, double fall, double[] values) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += constant - fall * values[j];
        }
    }

    private static void widen(float[] from, int first, double[] to, int offset, int count) {
        for (int i = 0; i < count; i++) {
            to[offset + i] = from[first + i];
        }
    }

    private static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }
}
