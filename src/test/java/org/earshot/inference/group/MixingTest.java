package org.earshot.inference.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixingTest {
    /** Expected values are those of ArviZ 1.3.0 for the same autoregressive chains, the last of which is altered. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 1, 1.000014, 1234.82, 1147.12, true",
        "0.9, 0, 1, 1.062167, 62.77, 195.81, false",
        "-0.5, 0, 1, 1.001108, 3512.71, 1119.17, true",
        "0.5, 0.3, 1, 1.063121, 56.57, 351.22, false",
        "0.5, 0, 3, 1.176840, 445.47, 29.64, false"
    })
    void agreesWithArviz(
            double memory, double shift, double stretch, double rHat, double bulk, double tail, boolean good) {
        double[][] chains = new double[4][301];
        long state = 1;
        for (int chain = 0; chain < 4; chain++) {
            double x = 0;
            for (int draw = 0; draw < 301; draw++) {
                state = state * 48_271 % Integer.MAX_VALUE;
                x = memory * x + (double) state / Integer.MAX_VALUE - 0.5;
                chains[chain][draw] = chain == 3 ? x * stretch + shift : x;
            }
        }
        Mixing mixing = Mixing.of(chains);
        assertThat(mixing.rHat()).isCloseTo(rHat, within(1e-5));
        assertThat(mixing.essBulk()).isCloseTo(bulk, within(0.01));
        assertThat(mixing.essTail()).isCloseTo(tail, within(0.01));
        assertThat(mixing.good()).isEqualTo(good);
    }

    @Test
    void chainsThatNeverMoveAreNotGood() {
        assertThat(Mixing.of(new double[4][1000]).good()).isFalse();
    }
}
