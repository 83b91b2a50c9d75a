package org.earshot.template;

import java.util.Arrays;
import org.earshot.sphere.Directions;

/**
 * Penalised least squares on spherical harmonics: (YᵀY + D) c = Yᵀx. With fewer directions than coefficients it solves
 * the equivalent and smaller (K + I) a = x, where K = Y D⁻¹ Yᵀ.
 */
final class HarmonicFit {
    /** The fitted functions at the points in [first, end): a row for each function. */
    private interface Basis {
        double[][] at(Directions points, int first, int end);
    }

    private final Basis basis;
    private final double[][] coefficients;
    private final double[] means;

    private HarmonicFit(Basis basis, double[][] coefficients, double[] means) {
        this.basis = basis;
        this.coefficients = coefficients;
        this.means = means;
    }

    static HarmonicFit of(KnownCues samples, int order, Penalty penalty) {
        boolean dual = penalty == Penalty.STANDARD && samples.size() < Harmonics.count(order);
        return dual ? dual(samples, order, penalty) : primal(samples, order, penalty);
    }

    static HarmonicFit primal(KnownCues samples, int order, Penalty penalty) {
        double[] means = penalty == Penalty.PUBLISHED ? new double[samples.cues()] : means(samples);
        double[][] centred = centred(samples, means);
        Harmonics harmonics = new Harmonics(order);
        double[][] normal = harmonics.gram(samples.directions());
        for (int i = 0; i < normal.length; i++) {
            normal[i][i] += penalty.at(Harmonics.orderOf(i));
        }
        double[][] projections = new double[samples.cues()][normal.length];
        for (int first = 0; first < samples.size(); first += Harmonics.CHUNK) {
            int end = Math.min(samples.size(), first + Harmonics.CHUNK);
            Matrices.addTransposedProduct(
                    projections,
                    Arrays.copyOfRange(centred, first, end),
                    harmonics.rows(samples.directions(), first, end));
        }
        double[][] coefficients = Matrices.transpose(projections);
        Matrices.solve(normal, coefficients);
        return new HarmonicFit(
                (points, first, end) -> Matrices.transpose(harmonics.rows(points, first, end)), coefficients, means);
    }

    static HarmonicFit dual(KnownCues samples, int order, Penalty penalty) {
        double[] means = means(samples);
        LegendreKernel kernel = new LegendreKernel(samples.directions(), order, penalty);
        double[][] system = kernel.upperTriangle();
        for (int i = 0; i < system.length; i++) {
            system[i][i] += 1;
        }
        double[][] coefficients = centred(samples, means);
        Matrices.solve(system, coefficients);
        return new HarmonicFit(kernel::at, coefficients, means);
    }

    /** The cues at each point. */
    double[][] at(Directions points) {
        double[][] values = new double[points.size()][];
        for (int first = 0; first < points.size(); first += Harmonics.CHUNK) {
            int end = Math.min(points.size(), first + Harmonics.CHUNK);
            double[][] byCue = new double[means.length][end - first];
            for (int cue = 0; cue < means.length; cue++) {
                Arrays.fill(byCue[cue], means[cue]);
            }
            Matrices.addTransposedProduct(byCue, coefficients, basis.at(points, first, end));
            System.arraycopy(Matrices.transpose(byCue), 0, values, first, end - first);
        }
        return values;
    }

    private static double[] means(KnownCues samples) {
        double[] means = new double[samples.cues()];
        for (double[] row : samples.values()) {
            Matrices.addOne(means, 0, 1.0 / samples.size(), row);
        }
        return means;
    }

    private static double[][] centred(KnownCues samples, double[] means) {
        double[][] centred = new double[samples.size()][];
        for (int i = 0; i < centred.length; i++) {
            centred[i] = samples.values()[i].clone();
            Matrices.addOne(centred[i], 0, -1, means);
        }
        return centred;
    }
}
