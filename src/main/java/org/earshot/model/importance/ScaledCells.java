package org.earshot.model.importance;

import java.util.Arrays;
import org.earshot.model.Perception;
import org.earshot.sampling.CueNoise;

/** The cells' cues in units of the noise. */
final class ScaledCells {
    private final Perception perception;
    private final double[] perNoise;
    private final double[] squares;

    ScaledCells(Perception perception, CueNoise noise) {
        this.perception = perception;
        perNoise = new double[perception.cues()];
        Arrays.setAll(perNoise, cue -> 1 / noise.of(cue));
        squares = perception.squares(noise);
    }

    double[] cues(int cell) {
        return scaled(perception.rows[cell]);
    }

    double[] scaled(double[] placed) {
        double[] cues = new double[perNoise.length];
        for (int cue = 0; cue < cues.length; cue++) {
            cues[cue] = placed[cue] * perNoise[cue];
        }
        return cues;
    }

    /** These cues less a cell's. */
    double[] difference(double[] cues, int cell) {
        double[] others = perception.rows[cell];
        double[] difference = new double[cues.length];
        for (int cue = 0; cue < cues.length; cue++) {
            difference[cue] = cues[cue] - others[cue] * perNoise[cue];
        }
        return difference;
    }

    boolean areWithin(int cell, int other, double squaredDistance) {
        double[] one = perception.rows[cell];
        double[] two = perception.rows[other];
        double sum = 0;
        for (int cue = 0; cue < perNoise.length && sum < squaredDistance; cue++) {
            double step = (one[cue] - two[cue]) * perNoise[cue];
            sum += step * step;
        }
        return sum < squaredDistance;
    }

    /** Sets the dot product of a vector with each of the cells {@code from} to {@code to}. */
    void project(double[] vector, float[] out, int from, int to) {
        float[] scaled = new float[vector.length];
        for (int cue = 0; cue < scaled.length; cue++) {
            scaled[cue] = (float) (vector[cue] * perNoise[cue]);
        }
        perception.dot(scaled, 0, out, from, to);
    }

    /** The cells' squared distances from some cues, worked out only as far as they are needed. */
    final class Distances {
        private final float[] dots = new float[squares.length];
        private final double[] distances = new double[squares.length];
        private double[] origin = new double[0];
        private int first;
        private int end;

        void measureFrom(double[] cues) {
            origin = cues;
            first = 0;
            end = 0;
        }

        /** By cell, and right at least for those {@code from} to {@code to}. */
        double[] covering(int from, int to) {
            if (first == end) {
                first = from;
                end = from;
            }
            if (from < first) {
                measure(from, first);
                first = from;
            }
            if (to > end) {
                measure(end, to);
                end = to;
            }
            return distances;
        }

        private void measure(int from, int to) {
            project(origin, dots, from, to);
            fromDots(LeastNorm.dot(origin, origin), from, to);
        }

        /** The dot products are floats; the last term covers their rounding, so that no distance is too small. */
        private void fromDots(double originSquare, int from, int to) {
            for (int j = from; j < to; j++) {
                distances[j] = Math.abs(squares[j] + originSquare - 2.0 * dots[j]) + 1e-6 * (1 + originSquare);
            }
        }
    }
}
