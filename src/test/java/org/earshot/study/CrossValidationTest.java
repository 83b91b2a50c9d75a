package org.earshot.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.earshot.inference.Accuracy;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.model.Parameter;
import org.earshot.model.Subject;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.testing.Heads;
import org.earshot.testing.Loop;
import org.earshot.testing.Subjects;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
    @Test
    void eachTargetsRepetitionsAreDealtInTurnHoweverItIsWritten() {
        assertThat(folds(2, 315, 0, -45, 0, 0, 315, 360, -45)).isEqualTo("11221122");
    }

    @Test
    void targetsThatAreNeverRepeatedStillFillEveryFold() {
        assertThat(folds(3, 0, 10, 20, 30, 40, 50, 60)).isEqualTo("1231231");
    }

    @Test
    void leavingOutTheFitsOwnNllChangesNoDigit() {
        Subject subject =
                Subjects.mixture(Subjects.simulated(TestWorkspace.SHARED.add(Heads.path(1)), Subjects.HABITS, 2, 1));
        FitSettings settings = FitSettings.DEFAULT.withFree(List.of(Parameter.SIGMA_POLAR, Parameter.KAPPA_MOTOR));
        Fit fit = new Fit("S1", "", subject, settings);
        List<String> folds = CrossValidation.dealt(subject.trials().targets(), 2);
        CrossValidation.Result dealt = Loop.run(CrossValidation.dealing(fit, 2));
        assertThat(dealt.nlls())
                .isEqualTo(Loop.run(CrossValidation.over(fit, folds)).nlls());
        assertThat(Arrays.stream(dealt.nlls()).sum()).isCloseTo(dealt.nll().value(), within(1e-9));

        Subject even = subject.withTrials(subject.trials().where(trial -> trial % 2 == 0));
        double[] byHand = Subjects.likelihood(
                        subject, Subjects.fit(even, settings).parameters(), Accuracy.DEFAULT, 1)
                .logDensities();
        assertThat(dealt.nlls()[5]).isCloseTo(-byHand[5], within(1e-6));
    }

    private static String folds(int count, double... azimuths) {
        Directions targets = Directions.of(DoubleStream.of(azimuths)
                .mapToObj(azimuth -> Direction.of(azimuth, 0))
                .toList());
        return String.join(
                "",
                CrossValidation.dealt(targets, count).stream()
                        .map(name -> name.substring("fold ".length(), "fold 1".length()))
                        .toList());
    }
}
