package org.earshot.sphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DirectionTest {
    @Test
    void leftIsPositive() {
        assertThat(Direction.of(90, 0).lateral()).isCloseTo(90, within(1e-9));
        assertThat(Direction.of(-30, 0).azimuth()).isCloseTo(330, within(1e-9));
        assertThat(Direction.of(180, -30).polar()).isCloseTo(210, within(1e-9));
    }

    @Property(seed = "1", tries = 200)
    void bothPairsOfAnglesNameTheSameDirection(
            @ForAll @DoubleRange(min = -360, max = 360) double azimuth,
            @ForAll @DoubleRange(min = -90, max = 90) double elevation) {
        Direction direction = Direction.of(azimuth, elevation);
        assertThat(direction.angleTo(Direction.ofLateralPolar(direction.lateral(), direction.polar())))
                .isLessThan(1e-9);
        assertThat(direction.angleTo(Direction.of(direction.azimuth(), direction.elevation())))
                .isLessThan(1e-9);
    }

    @Test
    void aTieGoesToTheLowestIndex() {
        Directions pair = Directions.of(List.of(Direction.of(50, 0), Direction.of(40, 0)));
        assertThat(pair.nearest(Direction.of(45 - 1e-7, 0))).isZero();
        assertThat(pair.nearest(Direction.of(44, 0))).isEqualTo(1);
    }

    @Test
    void thePaperHas33Targets() {
        assertThat(PaperTargets.all()).hasSize(33).doesNotHaveDuplicates();
    }
}
