package org.earshot.inference.posterior;

import java.util.Comparator;
import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.problem.InputException;

/**
 * What a posterior is over, and how well it is computed.
 *
 * @param fixed the values of the parameters that have no prior
 * @param priors one for each free parameter
 * @param accuracy its precision is that of the log evidence
 * @param tolerance the numerical error that a median or an end of an interval may have, as a share of the interval's
 *     width on the log scale
 */
public record PosteriorSettings(
        Parameters fixed, List<ParameterPrior> priors, Accuracy accuracy, double tolerance, long seed) {
    /** A fifth of a standard deviation. */
    public static final double DEFAULT_TOLERANCE = 0.05;

    /** Two for each block of the jackknife. */
    private static final int FEWEST_SAMPLES = 16;

    public PosteriorSettings {
        priors = priors.stream()
                .sorted(Comparator.comparing(ParameterPrior::quantity))
                .toList();
    }

    /**
     * Over what a fit would search, with the widest priors.
     *
     * @throws InputException if that is nothing or a parameter that a lattice has no axis for, or if samples are too few
     */
    public static PosteriorSettings like(FitSettings fit) {
        if (fit.free().isEmpty()) {
            throw new InputException(
                    "every parameter is fixed, so there is no posterior; leave out one of their flags");
        }
        if (fit.fixed().hasPulls()) {
            throw new InputException("a posterior on a lattice takes no pulls; leave their flags out");
        }
        if (fit.accuracy().samples() < FEWEST_SAMPLES) {
            throw new InputException("a posterior needs at least " + FEWEST_SAMPLES
                    + " samples to tell its own error; raise --samples, or leave it out");
        }
        List<ParameterPrior> priors = fit.free().stream()
                .map(PosteriorSettings::axis)
                .map(ParameterPrior::widest)
                .toList();
        return new PosteriorSettings(fit.fixed(), priors, fit.accuracy(), DEFAULT_TOLERANCE, fit.seed());
    }

    private static Quantity axis(Parameter parameter) {
        if (!FitSettings.USUAL.contains(parameter) && parameter != Parameter.LAPSE) {
            throw new InputException("a posterior can free only the lapse rate, not " + parameter.word()
                    + "; estimate it with fit, and fix it here with its own flag");
        }
        return new Quantity(parameter);
    }

    public PosteriorSettings withPriors(List<ParameterPrior> others) {
        return new PosteriorSettings(fixed, others, accuracy, tolerance, seed);
    }

    public PosteriorSettings withTolerance(double other) {
        return new PosteriorSettings(fixed, priors, accuracy, other, seed);
    }

    public List<Quantity> free() {
        return priors.stream().map(ParameterPrior::quantity).toList();
    }
}
