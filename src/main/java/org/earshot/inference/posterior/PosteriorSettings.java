package org.earshot.inference.posterior;

import java.util.Comparator;
import java.util.List;
import org.earshot.inference.Accuracy;
import org.earshot.inference.FitSettings;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.inference.posterior.summaries.Summary;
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
 *     width in places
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
     * @throws InputException if that is nothing, or if samples are too few
     */
    public static PosteriorSettings like(FitSettings fit) {
        if (fit.free().isEmpty()) {
            throw new InputException(
                    "every parameter is fixed, so there is no posterior; leave out one of their flags");
        }

        if (fit.accuracy().samples() < FEWEST_SAMPLES) {
            throw new InputException("a posterior needs at least " + FEWEST_SAMPLES
                    + " samples to tell its own error; raise --samples, or leave it out");
        }
        List<ParameterPrior> priors = fit.free().stream()
                .map(parameter -> parameter == Parameter.LAPSE && fit.leastLapse() > 0
                        ? new ParameterPrior(
                                Quantity.LAPSE, ParameterPrior.Family.LOGUNIFORM, fit.leastLapse(), parameter.upper())
                        : ParameterPrior.widest(new Quantity(parameter)))
                .toList();
        return new PosteriorSettings(fit.fixed(), priors, fit.accuracy(), DEFAULT_TOLERANCE, fit.seed());
    }

    public PosteriorSettings withPriors(List<ParameterPrior> others) {
        return new PosteriorSettings(fixed, others, accuracy, tolerance, seed);
    }

    public PosteriorSettings withTolerance(double other) {
        return new PosteriorSettings(fixed, priors, accuracy, other, seed);
    }

    /** The fixed parameters, and the free ones at these places. */
    public Parameters at(double[] places) {
        Parameters point = fixed;
        for (int axis = 0; axis < places.length; axis++) {
            Quantity quantity = priors.get(axis).quantity();
            point = quantity.set(point, quantity.value(places[axis]));
        }
        return point;
    }

    /** The fixed parameters, and the free ones at their medians. */
    public Parameters medians(List<Summary> summaries) {
        Parameters point = fixed;
        for (Summary summary : summaries) {
            point = summary.quantity().set(point, summary.interval().median());
        }
        return point;
    }

    public List<Quantity> free() {
        return priors.stream().map(ParameterPrior::quantity).toList();
    }
}
