package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.statistics.Mean;
import org.earshot.statistics.Score;
import org.earshot.study.Comparison.Differences;
import org.earshot.study.Lead.Strength;
import org.junit.jupiter.api.Test;

/** When a comparison may name a winner. */
class LeadTest {
    @Test
    void aSmallLeadIsNoEvidenceHoweverSteady() {
        assertThat(bic(0.3, 0.3, 0.31, 0.29, 0.3, 0.3)).isEqualTo(Strength.SMALL);
        assertThat(bic(4)).isEqualTo(Strength.SMALL);
        assertThat(Lead.inBic(new Differences(List.of(new Score(20, 15)))).isEvidence())
                .isFalse();
        assertThat(Lead.heldOut(List.of(new Mean(9000, 0.005, 0.01))).isEvidence())
                .isFalse();
    }

    @Test
    void aLeadMustHoldOverListeners() {
        assertThat(bic(200, -5, -5, -5)).isEqualTo(Strength.UNEVEN);
        assertThat(bic(4, 5, 3, 4, 6, -1)).isEqualTo(Strength.EVIDENCE);
        assertThat(bic(200, 20)).isEqualTo(Strength.EVIDENCE);
    }

    @Test
    void oneListenersHeldOutLeadIsJudgedOverTheirTrials() {
        assertThat(Lead.heldOut(List.of(new Mean(100, 0.1, 0.8))).strength()).isEqualTo(Strength.SMALL);
        assertThat(Lead.heldOut(List.of(new Mean(400, 0.1, 0.8))).strength()).isEqualTo(Strength.EVIDENCE);
    }

    @Test
    void guessesAreToldFromPoorLocalisation() {
        Random random = new Random(1);
        assertThat(IntStream.range(0, 200).filter(study -> !Guessing.explains(List.of(trials(random, 0)))))
                .hasSizeLessThan(3);
        assertThat(IntStream.range(0, 200).filter(study -> Guessing.explains(List.of(trials(random, 0.5)))))
                .hasSizeLessThan(3);
    }

    /** The guesses favour the front, as the targets do. */
    private static List<TargetAndResponse> trials(Random random, double attentive) {
        return IntStream.range(0, 99)
                .mapToObj(trial -> Direction.of(trial % 11 * 20 - 100, trial % 3 * 30))
                .map(target -> new TargetAndResponse(
                        target,
                        random.nextDouble() < attentive
                                ? target
                                : Direction.of(random.nextInt(-90, 90), random.nextInt(-30, 60))))
                .toList();
    }

    private static Strength bic(double... leads) {
        return Lead.inBic(new Differences(Arrays.stream(leads)
                        .mapToObj(lead -> new Score(lead, 0.05))
                        .toList()))
                .strength();
    }
}
