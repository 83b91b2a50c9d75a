package org.earshot.command.simulate;

import java.util.List;
import org.earshot.command.options.Variant;
import org.earshot.command.options.VariantOptions;
import org.earshot.command.posterior.PosteriorOptions;
import org.earshot.inference.Fit;
import org.earshot.option.Option;
import org.earshot.work.Plan;

/** How {@code recover} gets from trials to one value for each parameter. */
enum Estimator {
    FIT,
    POSTERIOR;

    static final Option<Estimator> OPTION = Option.choice(
                    "estimator", Estimator.class, "Recovers by the fit, or by the posterior's medians.")
            .byDefault("fit");

    /** For a report's methods paragraph. It refuses variants that the estimator cannot serve. */
    String methods(List<Variant> variants) {
        if (this == FIT) {
            return VariantOptions.methods(variants);
        }
        if (variants.size() > 1) {
            throw OPTION.refuse("posterior takes one variant of the model, since variants are told apart by a fit's"
                    + " BIC; run them one at a time");
        }
        return PosteriorOptions.usual(variants.get(0).options()).methods() + " The estimates were the medians.";
    }

    /** Estimates the parameters that this fit would. */
    Plan<Recovered.Estimate> estimate(Variant variant, Fit fit) {
        if (this == FIT) {
            return Plan.child(fit)
                    .map(found -> new Recovered.Estimate(variant, found.parameters(), found.bic(), found.held()));
        }
        return PosteriorOptions.usual(variant.options())
                .posterior(fit.participant(), fit.variant(), fit.subject())
                .map(found -> new Recovered.Estimate(variant, found.medians(), Double.NaN, List.of()));
    }
}
