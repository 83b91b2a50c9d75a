package org.earshot.command.options;

import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;

/** How a likelihood is estimated. */
public final class SamplingOptions {
    private static final int MOST_SAMPLES = 1 << 24;

    public static final Option<Integer> SEED = Option.whole(
                    "seed", 0, Integer.MAX_VALUE, "Names the random numbers; the same seed gives the same digits.")
            .byDefault("1")
            .with(Trait.ADVANCED);
    public static final Option<Double> PRECISION = Option.real(
                    "precision", 0.01, 100, "Sampling goes on until nll_se is at most this.")
            .byDefault(Numbers.brief(Accuracy.DEFAULT.precision()));
    public static final Option<Integer> MAX_SAMPLES = Option.whole(
                    "max_samples", 64, MOST_SAMPLES, "The samples per target at which it gives up on --precision.")
            .byDefault(String.valueOf(Accuracy.DEFAULT.samples()))
            .with(Trait.ADVANCED);
    public static final Option<Integer> SAMPLES = Option.whole(
                    "samples",
                    1,
                    MOST_SAMPLES,
                    "Exactly this many plain samples per target, as in the paper. The nll is then too high.")
            .with(Trait.ADVANCED);

    public static final List<Option<?>> ALL = List.of(PRECISION, MAX_SAMPLES, SAMPLES, Preset.OPTION, SEED);
    public static final List<Option<?>> FOR_CONVERGENCE = List.of(PRECISION, MAX_SAMPLES);

    private static final Accuracy PAPER = Accuracy.plain(200, 500);

    private SamplingOptions() {}

    public static boolean isPlain(Arguments arguments) {
        return arguments.has(SAMPLES) || Preset.PAPER.isChosen(arguments);
    }

    public static Accuracy accuracy(Arguments arguments) {
        if (!isPlain(arguments)) {
            return Accuracy.converged(arguments.get(PRECISION), arguments.get(MAX_SAMPLES));
        }
        for (Option<?> option : FOR_CONVERGENCE) {
            if (arguments.has(option)) {
                throw option.refuse("does nothing with " + (arguments.has(SAMPLES) ? SAMPLES : Preset.OPTION).flag()
                        + ", which fixes the number of samples; keep one");
            }
        }
        return arguments
                .find(SAMPLES)
                .map(count -> Accuracy.plain(count, count))
                .orElse(PAPER);
    }

    /** A sentence for a report's methods paragraph. */
    public static String methods(Accuracy accuracy, long seed) {
        if (!accuracy.plain()) {
            return "The likelihood was estimated by importance sampling until its jackknife standard error was at most "
                    + Numbers.brief(accuracy.precision()) + " nats, or " + accuracy.samples()
                    + " samples per target were spent (seed " + seed + ").";
        }
        return "The likelihood was estimated from " + accuracy.samples() + " plain samples per target"
                + (accuracy.searchSamples() == accuracy.samples()
                        ? ""
                        : ", and from " + accuracy.searchSamples() + " during any search")
                + " (seed " + seed + ").";
    }
}
