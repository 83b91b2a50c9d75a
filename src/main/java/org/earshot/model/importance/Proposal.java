package org.earshot.model.importance;

import static org.earshot.sampling.CueNoise.BINAURAL;
import static org.earshot.sampling.Kernel.SWEEP;

import java.util.Arrays;
import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.model.Perception;
import org.earshot.model.Target;
import org.earshot.sampling.CostRows;
import org.earshot.sampling.CueNoise;
import org.earshot.sampling.Kernel;
import org.earshot.sampling.Sweep;

/**
 * The distribution from which one target is sampled: every noise vector z is used once as it is, in row 0, and once as z + μ for each shift μ. A
 * shift only moves the centre of a row's costs, so all rows share the projected noise.
 *
 * <p>A sample x counts with the weight φ(x) / Σₖ φ(x − μₖ), the balance heuristic of Veach and Guibas (1995).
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

    public Proposal(Perception perception, Target target) {
        this.perception = perception;
        this.placed = perception.place(target.cues());
        this.spectralDistances = perception.spectralDistances(placed);
        int rows = target.rows();
        shifts = new float[rows][];
        spectralDots = new float[rows][];
        shifts[0] = new float[placed.length];
        paddedShifts = new float[(rows + Kernel.ROW_STEP - 2) / Kernel.ROW_STEP * Kernel.ROW_STEP * placed.length];
        for (int row = 1; row < rows; row++) {
            shifts[row] = target.shifts()[row - 1];
            spectralDots[row] = new float[perception.cells()];
            perception.dot(shifts[row], BINAURAL, spectralDots[row]);
            System.arraycopy(shifts[row], 0, paddedShifts, (row - 1) * placed.length, placed.length);
        }
        overlaps = new double[rows][rows];
        for (int own = 0; own < rows; own++) {
            for (int k = 0; k < rows; k++) {
                overlaps[own][k] = StrictMath.exp(dot(shifts[own], shifts[k]) - dot(shifts[k], shifts[k]) / 2);
            }
        }
    }

    /** The rows of these proposals, in order, at one point. */
    public static CostRows costs(Perception perception, List<Proposal> proposals, Parameters point) {
        int rows = proposals.stream().mapToInt(Proposal::rows).sum();
        CostRows costs = new CostRows(perception.tiled(), point.cueNoise(), perception.sampledDecision(), rows);
        double[] penalties = perception.prior().penalties(point);
        double[] distances = new double[perception.cells()];
        for (Proposal proposal : proposals) {
            for (int row = 0; row < proposal.rows(); row++) {
                proposal.distances(row, point.cueNoise(), distances);
                costs.add(distances, penalties);
            }
        }
        return costs;
    }

    public int rows() {
        return shifts.length;
    }

    /** Sets each cell's squared distance from the row's centre, in units of the noise. */
    void distances(int row, CueNoise noise, double[] out) {
        float[] shift = shifts[row];
        double[] itds = perception.columns[0];
        double[] ilds = perception.columns[1];
        double itd = placed[0] + shift[0] * noise.itd();
        double ild = placed[1] + shift[1] * noise.ild();
        double perItd = 1 / (noise.itd() * noise.itd());
        double perIld = 1 / (noise.ild() * noise.ild());
        double perSpectral = 1 / (noise.spectral() * noise.spectral());
        for (int j = 0; j < out.length; j++) {
            out[j] = (itds[j] - itd) * (itds[j] - itd) * perItd + spectralDistances[j] * perSpectral;
        }
        for (int j = 0; j < out.length; j++) {
            out[j] += (ilds[j] - ild) * (ilds[j] - ild) * perIld;
        }
        if (row > 0) {
            double twice = 2 / noise.spectral();
            double constant = 0;
            for (int cue = BINAURAL; cue < shift.length; cue++) {
                constant += shift[cue] * (shift[cue] + twice * placed[cue]);
            }
            float[] dots = spectralDots[row];
            for (int j = 0; j < out.length; j++) {
                out[j] += constant - twice * dots[j];
            }
        }
    }

    /** Writes the weight of each row's sample s in this sweep to {@code weights[row][offset + s]}. */
    public void weigh(Sweep sweep, int samples, double[][] weights, int offset) {
        if (rows() == 1) {
            Arrays.fill(weights[0], offset, offset + samples, 1);
            return;
        }
        float[] dots = new float[paddedShifts.length / placed.length * SWEEP];
        sweep.dot(paddedShifts, dots);
        double[][] factors = new double[rows()][samples];
        for (int k = 1; k < rows(); k++) {
            for (int s = 0; s < samples; s++) {
                factors[k][s] = StrictMath.exp(dots[(k - 1) * SWEEP + s]);
            }
        }
        double[] sums = new double[samples];
        for (int own = 0; own < rows(); own++) {
            Arrays.fill(sums, 1);
            for (int k = 1; k < rows(); k++) {
                double overlap = overlaps[own][k];
                double[] factor = factors[k];
                for (int s = 0; s < samples; s++) {
                    sums[s] += overlap * factor[s];
                }
            }
            for (int s = 0; s < samples; s++) {
                weights[own][offset + s] = 1 / sums[s];
            }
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
