package org.earshot.cues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.earshot.formats.sofa.Hrtf;
import org.earshot.sphere.Directions;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.testing.Heads;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

class StimulusCuesTest {
    private static final TestWorkspace WORKSPACE = TestWorkspace.SHARED;
    private static final Hrtf HEAD = SyntheticHead.of(1, Directions.fibonacci(80));
    private static final MeasuredCues OWN = MeasuredCues.of(Heads.file(HEAD).hash());
    private static final Hrtf OTHER = SyntheticHead.of(2, Directions.fibonacci(50));

    @Test
    void onesOwnEarsGiveOnesOwnCues() {
        assertThat(WORKSPACE
                        .get(new StimulusCues(OWN, OWN.hrtfHash(), Level.MEAN))
                        .values())
                .isDeepEqualTo(WORKSPACE.get(OWN).values());
    }

    @Test
    void theMeanLevelIsMatchedByOneConstant() {
        String other = Heads.file(OTHER).hash();
        CueSet own = WORKSPACE.get(OWN);
        CueSet peak = WORKSPACE.get(new StimulusCues(OWN, other, Level.PEAK));
        CueSet mean = WORKSPACE.get(new StimulusCues(OWN, other, Level.MEAN));
        assertThat(peak.values())
                .isDeepEqualTo(WORKSPACE.get(MeasuredCues.of(other)).values());
        double constant = mean.values()[0][2] - peak.values()[0][2];
        double excess = 0;
        for (int i = 0; i < 50; i++) {
            double[] row = mean.values()[i];
            assertThat(row).startsWith(Arrays.copyOf(peak.values()[i], 2));
            assertThat(row[57] - peak.values()[i][57]).isCloseTo(constant, within(1e-9));
            double[] nearest =
                    own.values()[own.directions().nearest(mean.directions().get(i))];
            excess += Arrays.stream(row, 2, 58).sum()
                    - Arrays.stream(nearest, 2, 58).sum();
        }
        assertThat(constant).isNotZero();
        assertThat(excess).isCloseTo(0, within(1e-8));
    }

    @Test
    void aStimulusWithFewerBandsIsRefusedWithARangeThatWorks() {
        String slow = Heads.file(Hrtf.of(OTHER.directions(), 24_000, OTHER.left(), OTHER.right()))
                .hash();
        assertThatThrownBy(() -> WORKSPACE.get(new StimulusCues(OWN, slow, Level.MEAN)))
                .hasMessageContaining("only 24 of the listener's 28 bands")
                .hasMessageEndingWith("--band-range 700,11244");
        MeasuredCues narrow =
                new MeasuredCues(OWN.hrtfHash(), new CueSettings(CueKind.AMPLITUDE, 700, 11_244, null, false, null));
        assertThat(WORKSPACE.get(new StimulusCues(narrow, slow, Level.MEAN)).bands())
                .isEqualTo(24);
    }

    @Test
    void aStimulusWithMoreBandsLosesThem() {
        String slow = Heads.file(Hrtf.of(OTHER.directions(), 24_000, OTHER.left(), OTHER.right()))
                .hash();
        double[] heard = WORKSPACE.get(new StimulusCues(MeasuredCues.of(slow), OWN.hrtfHash(), Level.PEAK))
                .values()[0];
        double[] whole = WORKSPACE.get(OWN).values()[0];
        assertThat(heard).hasSize(50).startsWith(Arrays.copyOf(whole, 26)).endsWith(Arrays.copyOfRange(whole, 30, 54));
    }

    @Test
    void aSyntheticHeadNeedsNoFile() {
        CueSet made =
                new TestWorkspace().get(MeasuredCues.of(SyntheticHead.file(1).hash()));
        assertThat(made.values())
                .isDeepEqualTo(
                        WORKSPACE.get(MeasuredCues.of(Heads.file(1).hash())).values());
        assertThat(made.itdSeconds(18) * 44_100)
                .isCloseTo(Math.rint(made.itdSeconds(18) * 44_100), within(1e-9))
                .isLessThan(-10);
    }

    @Test
    void aTemplateIsLearnedWithoutTheSource() {
        MeasuredCues played = new MeasuredCues(OWN.hrtfHash(), CueSettings.DEFAULT.withSource("a hash"));
        assertThat(new TemplateRecipe(played, Interpolation.SH, GridChoice.DEFAULT, null).cues())
                .isEqualTo(OWN);
    }
}
