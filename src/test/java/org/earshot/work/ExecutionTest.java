package org.earshot.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.problem.InputException;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    record Square(int value) implements Task<Integer> {
        @Override
        public Integer run(Workspace workspace) {
            if (value < 0) {
                throw new InputException("negative: " + value);
            }
            return value * value;
        }

        @Override
        public Class<Integer> resultType() {
            return Integer.class;
        }
    }

    private static Plan<Integer> square(int value) {
        return Plan.run(new Square(value));
    }

    @Test
    void foldsInListOrderThoughAnswersComeBackwards() {
        Loop<String> loop = new Loop<>(TestWorkspace.SHARED);
        String joined = loop.drive(Plan.fold(
                List.of(square(1), square(2), square(3)),
                () -> "",
                (text, part) -> Plan.done(text + part).reporting(sofar -> PlanProgress.of(sofar, 0))));
        assertThat(joined).isEqualTo("149");
        assertThat(loop.reports()).extracting(PlanProgress::stage).containsExactly("1", "14", "149");
    }

    @Test
    void failsWithTheFirstFailureInListOrder() {
        assertThatThrownBy(() -> Loop.run(Plan.each(List.of(1, -2, -3), ExecutionTest::square)))
                .hasMessage("negative: -2");
    }

    @Test
    void aRecoveredPartLeavesTheOthersAlone() {
        assertThat(Loop.run(Plan.each(List.of(2, -1, 3), i -> square(i).recover(failure -> 0))))
                .containsExactly(4, 0, 9);
    }

    @Test
    void anExceptionInAStepIsAFailure() {
        Plan<Integer> plan = square(0).map(zero -> 1 / zero);
        assertThat(Loop.run(plan.map(String::valueOf).recover(f -> f.kind().name())))
                .isEqualTo("INTERNAL");
    }

    @Test
    void longPlansNeedNoDeepStack() {
        assertThat(Loop.run(countDown(100_000))).isZero();
        assertThat(Loop.run(Plan.each(IntStream.range(0, 100_000).boxed().toList(), Plan::done)))
                .hasSize(100_000);
    }

    @Test
    void keysFollowContent() {
        assertThat(Records.key(new Square(1))).isEqualTo(Records.key(new Square(1)));
        assertThat(Records.key(new Square(1))).isNotEqualTo(Records.key(new Square(2)));
    }

    private static Plan<Integer> countDown(int from) {
        return from == 0
                ? Plan.done(0)
                : Plan.done(from - 1).then(ExecutionTest::countDown).map(value -> value);
    }
}
