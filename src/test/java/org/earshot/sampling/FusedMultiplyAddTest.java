package org.earshot.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FusedMultiplyAddTest {

    @Test
    void aSumJustBesideHalfwayIsRoundedOnce() {
        int roundedWronglyTwice = 0;
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            // The product is half of c's last place, less a part in 2⁴⁶. The smallest exponents make c subnormal.
            float c = Math.scalb((float) random.nextGaussian(), random.nextInt(180) - 140);
            float a = Math.scalb(Math.nextUp(1f), -30);
            float b = Math.scalb(Math.ulp(c), 29) * (1 - Math.ulp(1f)) * (random.nextBoolean() ? 1 : -1);
            assertThat(FusedMultiplyAdd.inDoubles(a, b, c)).isEqualTo(Math.fma(a, b, c));
            roundedWronglyTwice += (float) ((double) a * b + c) == Math.fma(a, b, c) ? 0 : 1;
        }
        assertThat(roundedWronglyTwice).isGreaterThan(1000);
    }

    @Test
    void anyFloatsGiveTheBitsOfTheInstruction() {
        Random random = new Random(2);
        for (int i = 0; i < 200_000; i++) {
            float a = any(random);
            float b = any(random);
            float c = random.nextBoolean() ? any(random) : -a * b;
            assertThat(Float.floatToIntBits(FusedMultiplyAdd.inDoubles(a, b, c)))
                    .isEqualTo(Float.floatToIntBits(Math.fma(a, b, c)));
        }
    }

    /** Few bits make exact ties and zeros common. */
    private static float any(Random random) {
        return Float.intBitsToFloat(random.nextInt() & (-1 << random.nextInt(32)));
    }
}
