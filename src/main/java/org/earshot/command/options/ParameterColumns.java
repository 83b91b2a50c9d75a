package org.earshot.command.options;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.inference.FitResult;
import org.earshot.model.Decision;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Prior;
import org.earshot.table.TableBuilder;
import org.jspecify.annotations.Nullable;

/** Parameters as columns, which {@code --parameters} reads back. */
public final class ParameterColumns {
    public static final String HELD = "held";

    private static final List<Parameter> ALWAYS = List.of(
            Parameter.SIGMA_SPECTRAL,
            Parameter.SIGMA_PRIOR,
            Parameter.KAPPA_MOTOR,
            Parameter.LAPSE,
            Parameter.SIGMA_ITD,
            Parameter.SIGMA_ILD);

    private ParameterColumns() {}

    /**
     * The parameters, and then the model, the decision and the responses unless they are the paper's.
     *
     * @param inUse which of the rarer parameters get a column too
     * @param parameters null for a row that has none
     */
    public static <R> TableBuilder<R> add(
            TableBuilder<R> table,
            ModelOptions model,
            Predicate<Parameter> inUse,
            Function<R, @Nullable Parameters> parameters) {
        List<Parameter> first = Stream.concat(Parameter.of(Parameter.Part.MIXTURE).stream(), ALWAYS.stream())
                .filter(model.kind()::uses)
                .toList();
        for (Parameter parameter : first) {
            if (parameter == Parameter.KAPPA_MOTOR) {
                table.decimal("sigma_motor", "°", 2, cell(parameters, Parameters::sigmaMotor));
            }
            add(table, model.prior(), parameter, parameters);
        }
        for (Parameter parameter : Parameter.values()) {
            if (!first.contains(parameter) && inUse.test(parameter)) {
                add(table, model.prior(), parameter, parameters);
            }
        }
        if (model.isMixture()) {
            table.text(ModelKind.OPTION.name(), row -> model.kind().word());
        } else if (model.decision() != Decision.MAP) {
            table.text(ModelOptions.DECISION.name(), row -> model.decision().word());
        }
        if (model.responses().areChoices()) {
            table.text(ResponseOptions.OPTION.name(), row -> model.responses().word());
        }
        return table;
    }

    /** Among choices, the parameters that each row's fit held because its design cannot inform them. */
    public static <R> void addHeld(TableBuilder<R> table, ModelOptions model, Function<R, @Nullable FitResult> fits) {
        if (model.responses().areChoices()) {
            table.text(
                    HELD,
                    row -> Stream.ofNullable(fits.apply(row))
                            .flatMap(fit -> fit.held().stream())
                            .map(Parameter::word)
                            .collect(Collectors.joining(" ")));
        }
    }

    public static <R> void add(
            TableBuilder<R> table, Prior prior, Parameter parameter, Function<R, @Nullable Parameters> parameters) {
        int decimals = parameter.upper() < 1 ? 4 : parameter.unit().equals("°") ? 2 : 3;
        table.decimal(
                parameter.word(),
                parameter.unit(),
                decimals,
                cell(parameters, values -> prior.leavesRoleFor(parameter) ? values.get(parameter) : Double.NaN));
    }

    private static <R> ToDoubleFunction<R> cell(
            Function<R, @Nullable Parameters> parameters, ToDoubleFunction<Parameters> value) {
        return row -> {
            Parameters found = parameters.apply(row);
            return found == null ? Double.NaN : value.applyAsDouble(found);
        };
    }
}
