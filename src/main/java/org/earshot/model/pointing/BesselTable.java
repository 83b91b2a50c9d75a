package org.earshot.model.pointing;

import org.earshot.model.MotorNoise;

/** e⁻ˣ·I₀(x) and e⁻ˣ·I₁(x) to about seven digits, fast enough for every grid point at every step of a search. */
final class BesselTable {
    private static final int STEPS = 4096;
    /** Over t = x / (x + KNEE), and times √(1 + x), both are smooth from 0 to infinity. */
    private static final double KNEE = 4;

    private static final double[][] TABLES = {table(0), table(1)};

    private BesselTable() {}

    static double scaled(int order, double x) {
        double place = STEPS * x / (x + KNEE);
        int below = Math.min((int) place, STEPS - 1);
        double[] table = TABLES[order];
        return (table[below] + (place - below) * (table[below + 1] - table[below])) / Math.sqrt(1 + x);
    }

    private static double[] table(int order) {
        double[] table = new double[STEPS + 1];
        for (int i = 0; i < STEPS; i++) {
            double x = KNEE * i / (STEPS - i);
            table[i] = MotorNoise.scaledBessel(order, x) * Math.sqrt(1 + x);
        }
        table[STEPS] = 1 / Math.sqrt(2 * Math.PI);
        return table;
    }
}
