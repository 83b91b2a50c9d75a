package org.earshot.command.simulate;

import java.util.List;
import org.earshot.command.options.Variant;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.metrics.Metrics;
import org.earshot.model.simulation.Simulation;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/**
 * What came back from one simulated listener.
 *
 * @param own as fitted by the variant that made the trials; null, like {@code picked}, after a failure
 * @param picked the variant with the lowest BIC
 * @param metrics under the true and under the recovered parameters, or empty
 */
record Recovered(
        Experiment experiment,
        @Nullable Estimate own,
        @Nullable Variant picked,
        List<Metrics> metrics,
        List<String> warnings,
        @Nullable Failure failure) {
    /** @param set the listener's place in the population */
    record Experiment(Variant variant, int set, Simulation simulation) {}

    record Estimate(Variant variant, Parameters parameters, double bic, List<Parameter> held) {}

    double truth(Quantity quantity) {
        return quantity.in(experiment.simulation.parameters());
    }

    double estimate(Quantity quantity) {
        return own == null || holds(quantity) ? Double.NaN : quantity.in(own.parameters);
    }

    /** Whether the design cannot inform it, so that there is nothing to recover. */
    boolean holds(Quantity quantity) {
        return own != null && own.held.contains(quantity.parameter());
    }
}
