package org.earshot.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class CoordinatesTest {
    @Test
    void unityHasXRightYUpAndZForward() {
        assertThat(Coordinates.UNITY.ofVector(2, 0, 0).lateral()).isCloseTo(-90, within(1e-9));
        assertThat(Coordinates.UNITY.ofVector(0, 2, 0).elevation()).isCloseTo(90, within(1e-9));
        assertThat(Coordinates.UNITY.ofVector(0, 0, 2).angleTo(Direction.FRONT)).isZero();
        assertThat(Coordinates.UNITY.vector(Coordinates.UNITY.ofAngles(90, 0)))
                .containsExactly(new double[] {1, 0, 0}, within(1e-9));
    }

    @Test
    void clockwiseHasTheRightWhereSofaHasTheLeft() {
        assertThat(Coordinates.SOFA.ofAngles(30, 0).lateral()).isCloseTo(30, within(1e-9));
        assertThat(Coordinates.CLOCKWISE.ofAngles(30, 0).lateral()).isCloseTo(-30, within(1e-9));
        assertThat(Coordinates.CLOCKWISE.ofVector(0, 1, 0).lateral()).isCloseTo(-90, within(1e-9));
    }

    @Property(tries = 200, seed = "1")
    void whatIsWrittenIsReadBack(
            @ForAll Coordinates coordinates,
            @ForAll @DoubleRange(min = -360, max = 360) double azimuth,
            @ForAll @DoubleRange(min = -90, max = 90) double elevation) {
        Direction direction = Direction.of(azimuth, elevation);
        double[] vector = coordinates.vector(direction);
        assertThat(coordinates.ofVector(vector[0], vector[1], vector[2]).angleTo(direction))
                .isLessThan(1e-9);
        assertThat(coordinates
                        .ofAngles(coordinates.azimuth(direction), elevation)
                        .angleTo(direction))
                .isLessThan(1e-6);
    }
}
