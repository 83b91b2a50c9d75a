package org.earshot.inference.group;

import org.hipparchus.util.FastMath;

/**
 * How one parameter is distributed over the members, on the log scale: the level's mean, plus a normal offset for the
 * person, plus, in a paired design, one for the person at that level. The offsets are integrated out, so a person's
 * average residual has the variance between² + within²/n, and their residuals about it have the spread within.
 *
 * @param shape the mean of each level, then the log of each of the design's spreads
 */
record Population(GroupDesign design, double[] shape) {
    /** A copy with these entries of the shape moved. */
    Population moved(int[] entries, double step) {
        double[] other = shape.clone();
        for (int entry : entries) {
            other[entry] += step;
        }
        return new Population(design, other);
    }

    double logDensity(double[] places) {
        double sum = 0;
        for (int[] person : design.people()) {
            sum += logDensity(person, places);
        }
        return sum;
    }

    /** Of one person's places, but for a constant. */
    double logDensity(int[] person, double[] places) {
        double average = averageResidual(person, places);
        double spread = spreadOfAverage(person);
        double log = -average * average / (2 * spread * spread) - FastMath.log(spread);
        if (person.length > 1) {
            double within = FastMath.exp(logWithin());
            for (int member : person) {
                double z = (places[member] - mean(member) - average) / within;
                log -= z * z / 2;
            }
            log -= (person.length - 1) * logWithin();
        }
        return log;
    }

    /** The places that stand in another population where these stand in this one. */
    double[] carry(double[] places, Population other) {
        double[] carried = new double[places.length];
        double stretch = design.paired() ? FastMath.exp(other.logWithin() - logWithin()) : 1;
        for (int[] person : design.people()) {
            double average = averageResidual(person, places);
            double otherAverage = average * other.spreadOfAverage(person) / spreadOfAverage(person);
            for (int member : person) {
                carried[member] =
                        other.mean(member) + otherAverage + stretch * (places[member] - mean(member) - average);
            }
        }
        return carried;
    }

    private double mean(int member) {
        return shape[design.levelOf()[member]];
    }

    private double averageResidual(int[] person, double[] places) {
        double sum = 0;
        for (int member : person) {
            sum += places[member] - mean(member);
        }
        return sum / person.length;
    }

    private double spreadOfAverage(int[] person) {
        if (!design.paired()) {
            return FastMath.exp(shape[design.levels() + design.levelOf()[person[0]]]);
        }
        return Math.sqrt(FastMath.exp(2 * shape[design.levels()]) + FastMath.exp(2 * logWithin()) / person.length);
    }

    private double logWithin() {
        return shape[design.levels() + 1];
    }
}
