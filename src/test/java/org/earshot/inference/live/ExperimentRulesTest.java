package org.earshot.inference.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.testing.Heads;
import org.earshot.testing.LiveSession;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExperimentRulesTest {
    private static final Parameters LISTENER = Parameters.of(5, 30, MotorNoise.kappa(9));
    private static Preparation.Prepared fixed;
    private static Preparation.Prepared adaptive;

    @BeforeAll
    static void prepare() {
        fixed = LiveSession.prepare(protocol());
        adaptive = LiveSession.prepare(protocol("design", "adaptive", "targets", "paper"));
    }

    private static Protocol protocol(String... options) {
        return LiveSession.protocol(Heads.path(1), options);
    }

    private static LiveSession fixed(String... options) {
        return new LiveSession(protocol(options), fixed);
    }

    private static LiveSession adaptive(String... options) {
        String[] all = Stream.concat(Stream.of("design", "adaptive", "targets", "paper"), Stream.of(options))
                .toArray(String[]::new);
        return new LiveSession(protocol(all), adaptive);
    }

    private static List<Direction> targets(List<LiveTrial> trials) {
        return trials.stream().map(trial -> trial.sound().direction()).toList();
    }

    private static Step.Estimated estimate(LiveSession session) {
        return session.course().estimate().orElseThrow();
    }

    @Test
    void aFixedListPlaysEveryTargetOnceInEachPassInANewOrder() {
        ExperimentState course = fixed().play(LISTENER, 1000).course();
        List<Direction> played = targets(course.trials());
        assertThat(course.ending()).contains(Step.Reason.TRIALS);
        assertThat(played).hasSize(99);
        for (int pass = 0; pass < 3; pass++) {
            assertThat(played.subList(33 * pass, 33 * pass + 33))
                    .containsExactlyInAnyOrderElementsOf(PaperTargets.all());
        }
        assertThat(played.subList(0, 33)).isNotEqualTo(played.subList(33, 66));
        assertThat(targets(fixed().play(LISTENER, 5).course().trials())).isEqualTo(played.subList(0, 5));
        assertThat(targets(fixed("participant", "P2").play(LISTENER, 5).course().trials()))
                .isNotEqualTo(played.subList(0, 5));
    }

    @Test
    void theIntervalsCloseInOnTheListener() {
        List<Step.Estimated> history =
                fixed("trials", "330").play(LISTENER, 330).course().history();
        for (Quantity parameter : LiveEstimate.PARAMETERS) {
            LiveEstimate last = history.get(330).of(parameter);
            assertThat(history.get(0).of(parameter).ratio()).isGreaterThan(15);
            assertThat(last.ratio())
                    .isLessThan(history.get(33).of(parameter).ratio())
                    .isLessThan(2);
            assertThat(parameter.in(LISTENER)).as(parameter.word()).isBetween(last.lower(), last.upper());
        }
    }

    @Test
    void oneSlipHardlyMovesTheEstimates() {
        LiveSession session = fixed().play(LISTENER, 60);
        Step.Estimated before = estimate(session);
        Direction target = session.course().open().orElseThrow().sound().direction();
        session.answer(Direction.of(target.lateral() > 0 ? -90 : 90, -20));
        for (Quantity parameter : LiveEstimate.PARAMETERS) {
            assertThat(estimate(session).of(parameter).median())
                    .isCloseTo(before.of(parameter).median(), withinPercentage(2));
        }
    }

    @Test
    void practiceDoesNotCount() {
        LiveSession session = fixed("practice", "3", "trials", "4");
        Step.Estimated prior = estimate(session);
        assertThat(estimate(session.play(LISTENER, 3))).isEqualTo(prior);
        assertThat(session.play(LISTENER, 100).course().trials())
                .extracting(LiveTrial::counts)
                .containsExactly(false, false, false, true, true, true, true);
        assertThatThrownBy(() -> session.submit(new Step.Excluded(2))).hasMessageContaining("practice");
    }

    @Test
    void excludingAndRestoringLeaveNoTraceInTheDigits() {
        LiveSession session = fixed().play(LISTENER, 20);
        List<LiveEstimate> ofTwenty = estimate(session).intervals();
        List<LiveEstimate> ofAll = estimate(session.play(LISTENER, 1)).intervals();
        assertThat(ofAll).isNotEqualTo(ofTwenty);
        assertThat(estimate(session.submit(new Step.Excluded(21))).intervals()).isEqualTo(ofTwenty);
        assertThat(estimate(session.submit(new Step.Restored(21))).intervals()).isEqualTo(ofAll);
    }

    @Test
    void anExcludedTargetOfAListIsPlayedAgainAtTheEnd() {
        LiveSession session = fixed("trials", "33").play(LISTENER, 10).submit(new Step.Excluded(4));
        ExperimentState course = session.play(LISTENER, 100).course();
        assertThat(course.trials()).hasSize(34);
        assertThat(targets(course.counted())).containsExactlyInAnyOrderElementsOf(PaperTargets.all());
    }

    @Test
    void aForcedTargetDoesNotTakeThePlaceOfAReplay() {
        Sound extra = new Sound(0, Direction.of(20, 45));
        LiveSession session = fixed("trials", "33")
                .play(LISTENER, 10)
                .submit(new Step.Excluded(4))
                .submit(new Step.Forced(extra));
        ExperimentState course = session.play(LISTENER, 100).course();

        assertThat(course.ending()).contains(Step.Reason.TRIALS);
        assertThat(targets(course.counted()))
                .hasSize(34)
                .containsAll(PaperTargets.all())
                .contains(extra.direction());
    }

    @Test
    void aTargetForcedDuringTheLastTrialIsPlayed() {
        Sound extra = new Sound(0, Direction.of(20, 45));
        for (LiveSession session : List.of(fixed("trials", "3"), adaptive("trials", "3"))) {
            ExperimentState course = session.play(LISTENER, 2)
                    .submit(new Step.Forced(extra))
                    .play(LISTENER, 100)
                    .course();

            assertThat(targets(course.trials())).hasSize(4).endsWith(extra.direction());
            assertThat(course.ending()).contains(Step.Reason.TRIALS);
        }
    }

    @Test
    void anEndThatRestsOnThePriorIsMarkedAndStopsNothing() {
        Parameters keen = Parameters.of(0.3, 30, MotorNoise.kappa(9));
        LiveSession session =
                fixed("stop_ratio", "10", "stop_parameters", "sigma_spectral").play(keen, 99);

        LiveEstimate spectral = estimate(session).of(Quantity.SIGMA_SPECTRAL);
        assertThat(spectral.ratio()).isLessThan(10);
        assertThat(spectral.lowerFromPrior()).isTrue();
        assertThat(spectral.upperFromPrior()).isFalse();
        assertThat(estimate(session).of(Quantity.SIGMA_MOTOR).isWithin(10)).isTrue();
        assertThat(session.course().ending()).contains(Step.Reason.TRIALS);
    }

    @Test
    void settingsThatCannotWorkAreRefusedBeforeTheStart() {
        assertThatThrownBy(() -> ExperimentOptions.checkFeasible(
                        protocol("design", "adaptive", "trials", "300", "max_repeats", "1"), TestWorkspace.SHARED))
                .hasMessageContaining("--max-repeats must be at least 2");
        assertThatThrownBy(() -> ExperimentOptions.checkFeasible(
                        protocol("trials", "30", "stop_ratio", "2", "min_trials", "31"), TestWorkspace.SHARED))
                .hasMessageContaining("--min-trials is 31");
    }

    @Test
    void itFinishesAtTheFirstTrialWithNarrowEnoughIntervals() {
        ExperimentState course = fixed("trials", "500", "stop_ratio", "1.6", "stop_parameters", "sigma_motor")
                .play(LISTENER, 500)
                .course();
        int last = course.trials().size();
        assertThat(course.ending()).contains(Step.Reason.PRECISION);
        assertThat(course.history().get(last).of(Quantity.SIGMA_MOTOR).ratio()).isLessThanOrEqualTo(1.6);
        assertThat(course.history().subList(20, last))
                .isNotEmpty()
                .allMatch(earlier -> earlier.of(Quantity.SIGMA_MOTOR).ratio() > 1.6);
        assertThat(fixed("stop_ratio", "100", "min_trials", "7", "stop_parameters", "sigma_motor")
                        .play(LISTENER, 99)
                        .course()
                        .trials())
                .hasSize(7);
    }

    @Test
    void anAdaptiveDesignKeepsToItsCapAndItsShareOfRandomTargets() {
        List<LiveTrial> trials = adaptive("trials", "100", "max_repeats", "4", "random_share", "0.3")
                .play(LISTENER, 100)
                .course()
                .trials();
        List<Direction> played = targets(trials);
        assertThat(played.stream()
                        .mapToInt(target -> Collections.frequency(played, target))
                        .max())
                .hasValue(4);
        assertThat(IntStream.range(1, 100)).noneMatch(i -> played.get(i).equals(played.get(i - 1)));
        assertThat(trials.stream()
                        .filter(trial -> trial.offer().origin() == Step.Origin.RANDOM)
                        .count())
                .isBetween(17L, 43L);
        assertThat(targets(adaptive("trials", "33", "max_repeats", "1")
                        .play(LISTENER, 33)
                        .course()
                        .trials()))
                .containsExactlyInAnyOrderElementsOf(PaperTargets.all());
    }

    @Test
    void adaptiveTargetsTellMoreThanRandomOnes() {
        assertThat(logWidths("0")).isLessThan(0.9 * logWidths("1"));
    }

    private static double logWidths(String randomShare) {
        return IntStream.range(0, 6)
                .mapToObj(i -> estimate(adaptive("random_share", randomShare, "participant", "P" + i)
                        .play(LISTENER, 40)))
                .mapToDouble(found -> Math.log(found.of(Quantity.SIGMA_SPECTRAL).ratio()
                        * found.of(Quantity.SIGMA_PRIOR).ratio()))
                .sum();
    }

    @Test
    void theDirectionReallyPlayedCountsAsIfItHadBeenAskedFor() {
        Direction unprepared = Direction.of(20, 45);
        Direction response = Direction.of(25, 30);
        LiveSession reported = fixed().submit(new Step.Answered(1, response, unprepared, Map.of()));
        LiveSession forced = fixed("practice", "1")
                .submit(new Step.Forced(new Sound(0, unprepared)))
                .answer(Direction.FRONT)
                .answer(response);
        assertThat(forced.course().trials().get(1).offer().origin()).isEqualTo(Step.Origin.FORCED);
        assertThat(estimate(reported).intervals())
                .isEqualTo(estimate(forced).intervals())
                .isNotEqualTo(estimate(fixed().answer(response)).intervals());
    }

    @Test
    void aConductorMadeFromTheRecordCarriesOnWithTheSameDigits() {
        Protocol protocol = protocol("trials", "6");
        LiveSession session = new LiveSession(protocol, fixed)
                .submit(new Step.Answered(1, Direction.FRONT, Direction.of(20, 45), Map.of()))
                .play(LISTENER, 3);
        ExperimentState before = session.course();
        Step answer = new Step.Answered(5, Direction.FRONT, null, Map.of());
        ExperimentState after = session.submit(answer).course();
        ExperimentRules afresh =
                new ExperimentRules(protocol, Loop.run(Preparation.plan(protocol, before)), TestWorkspace.SHARED);
        afresh.warmUp(before);
        assertThat(afresh.advance(before.after(List.of(new Entry("", answer)))))
                .containsExactly(after.estimate().orElseThrow(), after.open().orElseThrow());
    }

    @Test
    void theSpreadOfMeasuredDirectionsLeavesNoGap() {
        Directions measured = Directions.fibonacci(2000);
        Directions chosen = Directions.of(Preparation.spread(measured, 200));
        assertThat(chosen.size()).isEqualTo(200);
        assertThat(measured.toList())
                .allMatch(direction -> direction.angleTo(chosen.get(chosen.nearest(direction))) < 13);
        assertThat(Preparation.spread(Directions.of(List.of(Direction.of(0, 90), Direction.of(50, 90))), 200))
                .hasSize(1);
    }
}
