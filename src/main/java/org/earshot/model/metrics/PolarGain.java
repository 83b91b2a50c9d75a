package org.earshot.model.metrics;

import static org.earshot.sphere.Direction.SLACK;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * The slope of response on target polar angle, by selective iterative regression: front and rear targets apart, each
 * line refitted to the responses near it so that confusions do not bend it. The gain is the mean of the two slopes.
 */
final class PolarGain {
    private static final int MOST_ROUNDS = 100;
    private static final int FEWEST_TRIALS = 5;
    /** Square degrees; targets that vary less than this have no slope. */
    private static final double LEAST_VARIANCE = 1e-6;

    private record Line(double intercept, double slope) {}

    private final double[] target;
    private final double[] response;
    private final double reach;
    private final int[] front;
    private final int[] rear;

    PolarGain(double[] target, double[] response, boolean[] central, double reach) {
        this.target = target;
        this.response = response;
        this.reach = reach;
        front = IntStream.range(0, target.length)
                .filter(i -> central[i] && isInFront(target[i]))
                .toArray();
        rear = IntStream.range(0, target.length)
                .filter(i -> central[i] && isBehind(target[i]))
                .toArray();
    }

    private static boolean isInFront(double polar) {
        return polar <= 90 + SLACK;
    }

    private static boolean isBehind(double polar) {
        return polar >= 90 - SLACK;
    }

    /** NaN unless both halves have a slope. */
    double of(int[] weights) {
        return (slope(front, PolarGain::isInFront, weights) + slope(rear, PolarGain::isBehind, weights)) / 2;
    }

    private double slope(int[] trials, DoublePredicate correctHalf, int[] weights) {
        int[] counted = new int[trials.length];
        Arrays.setAll(counted, k -> correctHalf.test(response[trials[k]]) ? weights[trials[k]] : 0);
        Line line = fit(trials, counted);
        for (int round = 1; round < MOST_ROUNDS && !Double.isNaN(line.slope()); round++) {
            boolean changed = false;
            for (int k = 0; k < trials.length; k++) {
                int i = trials[k];
                double residual = response[i] - line.intercept() - line.slope() * target[i];
                int weight = Math.abs(residual) <= reach + SLACK ? weights[i] : 0;
                changed |= weight != counted[k];
                counted[k] = weight;
            }
            if (!changed) {
                break;
            }
            line = fit(trials, counted);
        }
        return line.slope();
    }

    private Line fit(int[] trials, int[] weights) {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        for (int k = 0; k < trials.length; k++) {
            count += weights[k];
            sumX += weights[k] * target[trials[k]];
            sumY += weights[k] * response[trials[k]];
        }
        double meanX = sumX / count;
        double meanY = sumY / count;
        double xx = 0;
        double xy = 0;
        for (int k = 0; k < trials.length; k++) {
            double x = target[trials[k]] - meanX;
            xx += weights[k] * x * x;
            xy += weights[k] * x * (response[trials[k]] - meanY);
        }
        double slope = count >= FEWEST_TRIALS && xx / count > LEAST_VARIANCE ? xy / xx : Double.NaN;
        return new Line(meanY - slope * meanX, slope);
    }
}
