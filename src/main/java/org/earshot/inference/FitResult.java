package org.earshot.inference;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.work.Records;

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

        @JsonSerialize(using = PackedSurface.Writer.class) @JsonDeserialize(using = PackedSurface.Reader.class)
        List<Point> surface,

        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Parameter> held) {
    private static final String SURFACE = "surface";

    public FitResult {
        held = held == null ? List.of() : held;
        surface = PackedSurface.of(surface);
    }

    public record Point(Parameters parameters, double nll) {}

    /** Any algorithm's encoded result as maps and lists, in which a fit's surface is a list of whole points. */
    public static Object readable(byte[] encoded) {
        Object result = Records.decode(encoded, Object.class);
        if (!(result instanceof Map<?, ?> fields && fields.get(SURFACE) instanceof Map)) {
            return result;
        }
        List<Point> points = List.copyOf(Records.decode(encoded, FitResult.class).surface);
        Map<Object, Object> unpacked = new LinkedHashMap<>(fields);
        unpacked.put(SURFACE, Records.decode(Records.encode(points), Object.class));
        return unpacked;
    }

    public int trials() {
        return estimate.logDensities().length;
    }

    /** BIC = k ln N + 2·nll, for k free parameters and N trials. Its Monte Carlo error is twice the estimate's. */
    public double bic() {
        return freeParameters * StrictMath.log(trials()) + 2 * estimate.nll();
    }
}
