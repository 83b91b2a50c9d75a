package org.earshot.inference;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;

/**
 * A fitted listener.
 *
 * @param estimate the likelihood at the fitted parameters, from samples that the search never saw
 * @param bestKappa the motor noise that suits the full likelihood, with the other parameters as fitted
 * @param surface every point that the search evaluated; the early ones are rough
 * @param warnings all of them, those of the files and the estimate included
 * @param held the parameters that the design cannot inform, which were not fitted and are not counted
 */
public record FitResult(
        Parameters parameters,
        int freeParameters,
        ReportedLikelihood estimate,
        double bestKappa,
        double nllAtBestKappa,
        List<Point> surface,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Parameter> held) {
    public FitResult {
        held = held == null ? List.of() : held;
        surface = PackedSurface.of(surface);
    }

    public record Point(Parameters parameters, double nll) {}

    public int trials() {
        return estimate.logDensities().length;
    }

    /** BIC = k ln N + 2·nll, for k free parameters and N trials. Its Monte Carlo error is twice the estimate's. */
    public double bic() {
        return freeParameters * StrictMath.log(trials()) + 2 * estimate.nll();
    }
}
