package org.earshot.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.inference.Fit;
import org.earshot.inference.FitSettings;
import org.earshot.option.Arguments;
import org.earshot.problem.Numbers;
import org.earshot.statistics.Mean;
import org.earshot.study.CrossValidation;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;

/**
 * What each step from the paper's model to the full one gains, as nll per held-out trial: three folds, each target's
 * repetitions dealt in turn, everything refitted in each fold, and the unweighted mean over listeners.
 *
 * <p>{@code mvn -q -Dbench="HeldOutSteps TRIALS [HRTFS] [steps=PATTERN] [option=value…]"}. Without HRTFs the steps are
 * the mixture's.
 */
public final class HeldOutSteps {
    private static final int FOLDS = 3;
    private static final String BIASES = "lapse,bias_lateral,bias_elevation";
    private static final String GAINS = BIASES + ",gain_lateral,gain_elevation";
    private static final String PLANES = GAINS + ",pull_frontal,pull_median,pull_horizon,sigma_plane";

    private record Step(String name, String options) {}

    private static final List<Step> WITH_HRTFS = List.of(
            new Step("two stages", ""),
            new Step("joint and lapse", "joint=true free=lapse"),
            new Step("biases", "joint=true free=" + BIASES),
            new Step("gains", "free=" + GAINS),
            new Step("planes", "free=" + PLANES),
            new Step("sampled decision", "decision=sample free=" + PLANES),
            new Step("full", "preset=full"),
            new Step("mixture", "model=mixture preset=full"));

    private static final List<Step> WITHOUT_HRTFS = List.of(
            new Step("lapse and biases", "model=mixture free=" + BIASES),
            new Step("gains", "model=mixture free=" + GAINS),
            new Step("planes", "model=mixture preset=full"));

    private HeldOutSteps() {}

    public static void main(String[] words) {
        Arguments given = Arguments.NONE.withFiles("trials", TestWorkspace.SHARED.offer(Path.of(words[0])));
        List<Step> steps = WITHOUT_HRTFS;
        String chosen = ".*";
        for (String word : List.of(words).subList(1, words.length)) {
            if (word.startsWith("steps=")) {
                chosen = word.substring("steps=".length());
            } else if (word.contains("=")) {
                given = with(given, word);
            } else {
                given = given.withFiles("hrtf", TestWorkspace.SHARED.offer(Path.of(word)));
                steps = WITH_HRTFS;
            }
        }
        System.out.println("step,nll_per_trial,se,gain,gain_se,each_listener");
        double[] before = {};
        for (Step step : steps) {
            if (step.name.matches(chosen)) {
                double[] now = perTrial(with(given, step.options));
                System.out.println(row(step.name, before, now));
                before = now;
            }
        }
    }

    private static double[] perTrial(Arguments arguments) {
        Variant variant = VariantOptions.read(arguments, TestWorkspace.SHARED).get(0);
        return ModelKind.listeners(arguments, TestWorkspace.SHARED).all().parallelStream()
                .map(listener -> withLeastLapse(variant.fit(listener)))
                .map(fit -> CrossValidation.dealing(fit, FOLDS))
                .mapToDouble(plan -> Loop.run(plan).perTrial().value())
                .toArray();
    }

    /** As in the full model, so that no step is credited with it. */
    private static Fit withLeastLapse(Fit fit) {
        FitSettings own = fit.settings();
        return new Fit(
                fit.participant(),
                fit.variant(),
                fit.subject(),
                new FitSettings(
                        own.fixed(),
                        own.free(),
                        own.joint(),
                        own.accuracy(),
                        own.seed(),
                        FitSettings.FULL_LEAST_LAPSE));
    }

    private static String row(String name, double[] before, double[] now) {
        Mean gain = Mean.of(IntStream.range(0, before.length)
                .mapToDouble(listener -> before[listener] - now[listener])
                .toArray());
        List<String> cells = new ArrayList<>(List.of(name));
        Stream.of(Mean.of(now), gain)
                .forEach(mean -> cells.add(Numbers.fixed(mean.value(), 3) + "," + Numbers.fixed(mean.se(), 3)));
        IntStream.range(0, now.length).forEach(listener -> cells.add(Numbers.fixed(now[listener], 3)));
        return String.join(",", cells);
    }

    private static Arguments with(Arguments arguments, String options) {
        Arguments all = arguments;
        for (String option : options.isEmpty() ? new String[0] : options.split(" ", -1)) {
            String[] sides = option.split("=", 2);
            all = all.with(sides[0], sides[1]);
        }
        return all;
    }
}
