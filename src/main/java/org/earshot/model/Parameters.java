package org.earshot.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.earshot.sampling.CueNoise;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Parameter}. An infinite {@code kappa_motor} is no motor noise, which can only be simulated. */
@JsonSerialize(using = Parameters.Writer.class)
public final class Parameters {
    private static final List<Parameter> ALL = List.of(Parameter.values());
    private static final List<String> FIELDS = ALL.stream()
            .map(parameter -> Pattern.compile("_(.)")
                    .matcher(parameter.word())
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)))
            .toList();

    public static final Parameters DEFAULT = of(Parameter::byDefault);

    private final double[] values;

    private Parameters(double[] values) {
        this.values = values;
    }

    public static Parameters of(ToDoubleFunction<Parameter> value) {
        double[] values = new double[ALL.size()];
        Arrays.setAll(values, i -> checked(ALL.get(i), value.applyAsDouble(ALL.get(i))));
        return new Parameters(values);
    }

    /** The three that the paper fits, with the others at their defaults. */
    public static Parameters of(double sigmaSpectral, double sigmaPrior, double kappaMotor) {
        return DEFAULT.with(Parameter.SIGMA_SPECTRAL, sigmaSpectral)
                .with(Parameter.SIGMA_PRIOR, sigmaPrior)
                .with(Parameter.KAPPA_MOTOR, kappaMotor);
    }

    /** What a stored record leaves out is at its default. */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Parameters stored(Map<String, Double> fields) {
        return of(parameter -> fields.getOrDefault(FIELDS.get(parameter.ordinal()), parameter.byDefault()));
    }

    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    public Parameters with(Parameter changed, double value) {
        double[] others = values.clone();
        others[changed.ordinal()] = checked(changed, value);
        return new Parameters(others);
    }

    /** With the values that some parameters have in others. */
    public Parameters with(Collection<Parameter> changed, Parameters others) {
        return of(parameter -> (changed.contains(parameter) ? others : this).get(parameter));
    }

    public boolean isDefault(Parameter parameter) {
        return get(parameter) == parameter.byDefault();
    }

    public double sigmaSpectral() {
        return get(Parameter.SIGMA_SPECTRAL);
    }

    public double sigmaPrior() {
        return get(Parameter.SIGMA_PRIOR);
    }

    public double kappaMotor() {
        return get(Parameter.KAPPA_MOTOR);
    }

    /** Motor noise in degrees. */
    public double sigmaMotor() {
        return MotorNoise.sigma(kappaMotor());
    }

    public double lapse() {
        return get(Parameter.LAPSE);
    }

    public boolean hasPulls() {
        return get(Parameter.PULL_FRONTAL) + get(Parameter.PULL_MEDIAN) + get(Parameter.PULL_HORIZON) > 0;
    }

    public CueNoise cueNoise() {
        return new CueNoise(get(Parameter.SIGMA_ITD), get(Parameter.SIGMA_ILD), sigmaSpectral());
    }

    /** These without what acts after the estimate. Points that agree in the rest share their samples. */
    public Parameters perceptual() {
        return of(parameter -> parameter.actsAfterEstimate() ? parameter.byDefault() : get(parameter));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters those && Arrays.equals(values, those.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return ALL.stream()
                .filter(parameter -> !isDefault(parameter))
                .map(parameter -> parameter.word() + "=" + get(parameter))
                .toList()
                .toString();
    }

    private static double checked(Parameter parameter, double value) {
        boolean allowed = parameter.lower() < 0
                ? Double.isFinite(value)
                : value > 0 || (value == 0 && parameter.bounds().offset() > 0);
        if (!allowed || (parameter.upper() < 1 && value > 1)) {
            throw new IllegalArgumentException(parameter.word() + " is out of range: " + value);
        }
        return value;
    }

    /** Leaves out the defaults of the parameters that release 0.1.0 lacked, so that a new one changes no stored key. */
    static final class Writer extends JsonSerializer<Parameters> {
        @Override
        public void serialize(Parameters parameters, JsonGenerator out, SerializerProvider unused) throws IOException {
            out.writeStartObject(parameters);
            for (Parameter parameter : ALL) {
                if (parameter.compareTo(Parameter.BIAS_ELEVATION) <= 0 || !parameters.isDefault(parameter)) {
                    out.writeNumberField(FIELDS.get(parameter.ordinal()), parameters.get(parameter));
                }
            }
            out.writeEndObject();
        }
    }
}
