package org.earshot.model;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.earshot.sampling.CueNoise;

/** A value for each {@link Parameter}. An infinite {@code kappaMotor} is no motor noise, which can only be simulated. */
public record Parameters(
        double sigmaItd,
        double sigmaIld,
        double sigmaSpectral,
        double sigmaPrior,
        double kappaMotor,
        double lapse,
        double priorCentre,
        double biasLateral,
        double biasElevation) {
    public static final Parameters DEFAULT = of(Parameter::byDefault);

    public Parameters {
        boolean positive = sigmaItd > 0 && sigmaIld > 0 && sigmaSpectral > 0 && sigmaPrior > 0 && kappaMotor > 0;
        if (!positive || !(lapse >= 0 && lapse <= 1) || !Double.isFinite(priorCentre + biasLateral + biasElevation)) {
            throw new IllegalArgumentException("a parameter is out of range");
        }
    }

    public static Parameters of(ToDoubleFunction<Parameter> value) {
        double[] v = Arrays.stream(Parameter.values()).mapToDouble(value).toArray();
        return new Parameters(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8]);
    }

    /** The three that the paper fits, with the others at their defaults. */
    public static Parameters of(double sigmaSpectral, double sigmaPrior, double kappaMotor) {
        return DEFAULT.with(Parameter.SIGMA_SPECTRAL, sigmaSpectral)
                .with(Parameter.SIGMA_PRIOR, sigmaPrior)
                .with(Parameter.KAPPA_MOTOR, kappaMotor);
    }

    public double get(Parameter parameter) {
        return switch (parameter) {
            case SIGMA_ITD -> sigmaItd;
            case SIGMA_ILD -> sigmaIld;
            case SIGMA_SPECTRAL -> sigmaSpectral;
            case SIGMA_PRIOR -> sigmaPrior;
            case KAPPA_MOTOR -> kappaMotor;
            case LAPSE -> lapse;
            case PRIOR_CENTRE -> priorCentre;
            case BIAS_LATERAL -> biasLateral;
            case BIAS_ELEVATION -> biasElevation;
        };
    }

    public Parameters with(Parameter changed, double value) {
        return of(parameter -> parameter == changed ? value : get(parameter));
    }

    /** Motor noise in degrees. */
    public double sigmaMotor() {
        return MotorNoise.sigma(kappaMotor);
    }

    public CueNoise cueNoise() {
        return new CueNoise(sigmaItd, sigmaIld, sigmaSpectral);
    }

    /** These without what acts after the estimate. Points that agree in the rest share their samples. */
    public Parameters perceptual() {
        return new Parameters(sigmaItd, sigmaIld, sigmaSpectral, sigmaPrior, 1, 0, priorCentre, 0, 0);
    }
}
