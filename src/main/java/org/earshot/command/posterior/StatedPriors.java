package org.earshot.command.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.formats.Phrases;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.lattice.ParameterPrior.Family;
import org.earshot.model.Quantity;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;

/** Reads the priors that a user puts on parameters. */
final class StatedPriors {
    private static final String EXAMPLE = "'sigma_spectral=lognormal(8, 0.5)'";

    static final Option<String> PRIORS = Option.text(
                    "priors",
                    "A parameter's prior, such as " + EXAMPLE + ": loguniform(from, to), which is the default,"
                            + " uniform(from, to), lognormal(median, SD of the log) or normal(mean, SD).")
            .with(Trait.MANY);

    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)";
    private static final Pattern PRIOR =
            Pattern.compile("([a-z_-]+) ?[=~:] ?([a-z_-]+) ?\\( ?" + NUMBER + " ?, ?" + NUMBER + " ?\\)");

    /** Several priors may share one value, as they do in a report's methods. */
    private static final Pattern BETWEEN = Pattern.compile("(?<=\\))[ ,;]+");

    private static final int LONGEST = 1000;

    private StatedPriors() {}

    /** One for each free parameter: the user's, or else its usual one. */
    static List<ParameterPrior> read(Arguments arguments, List<ParameterPrior> usual, Consumer<String> warn) {
        List<Quantity> free = usual.stream().map(ParameterPrior::quantity).toList();
        Map<Quantity, ParameterPrior> stated = new TreeMap<>();
        for (String value : arguments.all(PRIORS)) {
            if (value.length() > LONGEST) {
                throw PRIORS.refuse("is over " + LONGEST + " characters long; write a prior like " + EXAMPLE);
            }
            for (String text :
                    BETWEEN.splitAsStream(value.strip().replaceAll("\\s+", " ")).toList()) {
                ParameterPrior prior = prior(text, free, warn);
                if (stated.put(prior.quantity(), prior) != null) {
                    throw PRIORS.refuse("names " + prior.quantity().word() + " twice; keep one");
                }
            }
        }
        return usual.stream()
                .map(prior -> stated.getOrDefault(prior.quantity(), prior))
                .toList();
    }

    private static ParameterPrior prior(String text, List<Quantity> free, Consumer<String> warn) {
        try {
            Matcher parts = PRIOR.matcher(text.toLowerCase(Locale.ROOT));
            if (!parts.matches()) {
                throw new InputException("write a prior like " + EXAMPLE + ", with decimal points");
            }
            Quantity quantity = quantity(parts.group(1).replace('-', '_'), free);
            double first = Double.parseDouble(parts.group(3));
            double second = Double.parseDouble(parts.group(4));
            ParameterPrior prior = ParameterPrior.of(quantity, family(parts.group(2)), first, second);
            if (differs(prior.first(), first) || differs(prior.second(), second)) {
                warn.accept("the prior of " + quantity.word() + " is cut to its limits, "
                        + Numbers.significant(quantity.lower(), 3) + " and "
                        + Numbers.significant(quantity.upper(), 3));
            }
            return prior;
        } catch (InputException e) {
            throw PRIORS.refuse("has " + Phrases.quote(text) + ": " + e.getMessage());
        }
    }

    /** By more than rounding a limit would. */
    private static boolean differs(double used, double typed) {
        return Math.abs(used - typed) > 0.01 * Math.abs(used);
    }

    private static Quantity quantity(String word, List<Quantity> free) {
        List<String> words = free.stream().map(Quantity::word).toList();
        if (!words.contains(word)) {
            throw new InputException("the free parameters are " + String.join(", ", words)
                    + (Quantity.ALL.stream()
                                    .anyMatch(other ->
                                            other.word().equals(word) && !FitSettings.USUAL.contains(other.parameter()))
                            ? "; add --free " + word
                            : ""));
        }
        return free.get(words.indexOf(word));
    }

    private static Family family(String word) {
        List<String> words = Arrays.stream(Family.values()).map(Family::word).toList();
        int index = words.indexOf(word.replaceAll("[-_]", ""));
        if (index < 0) {
            throw new InputException("the families are " + String.join(", ", words));
        }
        return Family.values()[index];
    }
}
