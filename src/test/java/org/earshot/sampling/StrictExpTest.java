package org.earshot.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrictExpTest {
    private final StrictExp exp = new StrictExp();

    @Test
    void hasTheBitsOfStrictMathAtEveryScale() {
        Random random = new Random(1);
        for (int power = -40; power <= 10; power++) {
            double most = Math.scalb(1.0, power);
            checkBits(random.doubles(20_000, -most, most).toArray());
        }
    }

    @Test
    void hasThemWhereTheMethodBranches() {
        checkBits(new double[] {
            0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 709.78, 709.79, -708.4, -745.2
        });
        checkBits(IntStream.range(-2000, 2000)
                .mapToDouble(halves -> halves * StrictMath.log(2) / 2)
                .flatMap(x -> DoubleStream.of(x, Math.nextUp(x), Math.nextDown(x), x + 1e-7, x - 1e-7, x + 1e-4))
                .toArray());
    }

    @Test
    void leavesTheValuesAfterTheFirstFew() {
        double[] values = {1, 2};
        exp.apply(values, 1);
        assertThat(values).containsExactly(StrictMath.exp(1), 2);
    }

    private void checkBits(double[] values) {
        double[] expected = Arrays.stream(values).map(StrictMath::exp).toArray();
        exp.apply(values, values.length);
        assertThat(Arrays.mismatch(values, expected)).isEqualTo(-1);
    }
}
