package org.earshot.model.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LeastNormTest {
    @Test
    void dropsAConstraintThatALaterOneMakesSlack() {
        LeastNorm problem = new LeastNorm(2);
        problem.require(new double[] {2, 0}, 2);
        problem.solve();
        assertThat(problem.solution()).containsExactly(new double[] {1, 0}, within(0.01));
        problem.require(new double[] {1, 1}, 6);
        problem.require(new double[] {0, 1}, -5);
        problem.solve();
        assertThat(problem.solution()).containsExactly(new double[] {3, 3}, within(0.01));
    }

    @Test
    void meetsTwoConstraintsAtTheirCorner() {
        LeastNorm problem = new LeastNorm(2);
        problem.require(new double[] {1, 0}, 1);
        problem.require(new double[] {-1, 1}, 1);
        problem.solve();
        assertThat(problem.solution()).containsExactly(new double[] {1, 2}, within(0.01));
    }

    @Test
    void contradictionsGiveALongVector() {
        LeastNorm problem = new LeastNorm(2);
        problem.require(new double[] {1, 0.001}, 1);
        problem.require(new double[] {-1, 0.001}, 1);
        problem.solve();
        assertThat(problem.squaredLength()).isBetween(100.0, 1e9);
    }
}
