package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;

/** A flag for each of the model's parameters. */
public final class ParameterOptions {
    /** A scatter of 0.06°. */
    private static final double LARGEST_KAPPA = 1e6;

    private static final List<Option<Double>> FLAGS =
            Arrays.stream(Parameter.values()).map(ParameterOptions::declare).toList();

    public static final Option<Double> SIGMA_MOTOR =
            Option.real("sigma_motor", 0, 180, "Motor noise in degrees, in place of --kappa-motor.");

    /** But for those of the mixture, which {@link ModelKind#offeredWith} adds. */
    public static final List<Option<?>> ALL = Stream.<Option<?>>concat(
                    Stream.of(flag(Parameter.SIGMA_SPECTRAL), flag(Parameter.SIGMA_PRIOR), SIGMA_MOTOR),
                    Arrays.stream(Parameter.values())
                            .filter(ModelKind.BAYESIAN::uses)
                            .map(ParameterOptions::flag)
                            .filter(option -> option.is(Trait.ADVANCED)))
            .toList();

    private ParameterOptions() {}

    public static Option<Double> flag(Parameter parameter) {
        return FLAGS.get(parameter.ordinal());
    }

    /** The parameters that flags give, in a map of the caller's own. */
    public static Map<Parameter, Double> given(Arguments arguments) {
        Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            arguments.find(flag(parameter)).ifPresent(value -> given.put(parameter, value));
        }
        arguments.find(SIGMA_MOTOR).ifPresent(sigma -> {
            if (given.put(Parameter.KAPPA_MOTOR, MotorNoise.kappa(sigma)) != null) {
                throw SIGMA_MOTOR.refuse("and --kappa-motor both set the motor noise; keep one");
            }
        });
        return given;
    }

    /** A response has a density only if there is some motor noise. */
    public static void requireMotorNoise(Map<Parameter, Double> given) {
        if (given.getOrDefault(Parameter.KAPPA_MOTOR, 0.0) > LARGEST_KAPPA) {
            throw SIGMA_MOTOR.refuse("must be at least 0.06 for a likelihood; less can only be simulated");
        }
    }

    /** "sigma_spectral 10.4 dB, sigma_prior 69°". */
    public static String describe(List<Parameter> parameters, ToDoubleFunction<Parameter> value) {
        List<String> parts = new ArrayList<>();
        for (Parameter parameter : parameters) {
            String unit = parameter.unit().equals("dB") ? " dB" : parameter.unit();
            parts.add(parameter.word() + " " + Numbers.significant(value.applyAsDouble(parameter), 4) + unit);
        }
        return String.join(", ", parts);
    }

    private static Option<Double> declare(Parameter parameter) {
        String meaning = parameter.meaning()
                + (parameter.unit().isEmpty()
                        ? ""
                        : parameter.unit().equals("°") ? ", in degrees" : ", in " + parameter.unit());
        // A value may be given beyond the bounds of a fit, where that still means something.
        double lowest = parameter == Parameter.KAPPA_MOTOR ? 0.01 : Math.min(parameter.lower(), parameter.byDefault());
        double highest = switch (parameter) {
            case KAPPA_MOTOR -> LARGEST_KAPPA;
            case SIGMA_ITD, SIGMA_ILD, SIGMA_SPECTRAL, SIGMA_PRIOR -> 1000;
            default -> parameter.upper();
        };
        Option<Double> option = Option.real(
                parameter.word(),
                lowest,
                highest,
                meaning + "; " + Numbers.brief(parameter.byDefault()) + " unless given or fitted.");
        boolean everyday = parameter == Parameter.SIGMA_SPECTRAL || parameter == Parameter.SIGMA_PRIOR;
        return everyday ? option : option.with(Trait.ADVANCED);
    }
}
