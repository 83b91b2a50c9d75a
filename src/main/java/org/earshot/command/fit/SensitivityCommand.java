package org.earshot.command.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.MetricOptions;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.TemplateOptions;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.Numbers;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.Highlights;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Agreement;
import org.earshot.statistics.Mean;
import org.earshot.study.AssumeBinauralNoise;
import org.earshot.study.Sensitivity;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.template.Interpolation;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Whether the fitted motor noise depends on the binaural noise, which a fit holds fixed. */
public final class SensitivityCommand implements Command {
    private static final String METHOD = " Motor noise was fitted to the lateral angles of responses to targets within"
            + " 30° of the median plane, with sigma_itd at 0.5, 1 and 1.5 times %s and sigma_ild at 0.75, 1 and 1.25"
            + " times %s dB. The binaural lateral error is that of the estimate from ITD and ILD alone, without prior or"
            + " motor noise, on each listener's own targets.";

    /** @param usual the listener's motor noise in the middle of the grid */
    private record Refit(Listener listener, Parameters assumed, AssumeBinauralNoise.Result result, double usual) {
        double shift() {
            return result.sigmaMotor() - usual;
        }
    }

    private record Condition(Parameters assumed, List<Refit> refits) {
        Agreement agreement() {
            return Agreement.of(refits, Refit::usual, refit -> refit.result.sigmaMotor());
        }

        Mean lateralError() {
            return Mean.of(refits, refit -> refit.result.lateralError());
        }
    }

    @Override
    public String name() {
        return "sensitivity";
    }

    @Override
    public String summary() {
        return "Refits motor noise under nine assumptions about ITD and ILD noise.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.MODEL, "Does the assumed binaural noise matter?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return FitHighlights.ofSensitivity(outcome);
    }

    @Override
    public String example() {
        return "earshot sensitivity trials.csv --hrtf hrtfs/";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> middle =
                List.of(ParameterOptions.flag(Parameter.SIGMA_ITD), ParameterOptions.flag(Parameter.SIGMA_ILD));
        return Stream.of(Listeners.OPTIONS, middle, TemplateOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        ModelOptions model = ModelOptions.read(arguments, workspace);
        Interpolation interpolation = model.templates().onlyInterpolation();
        Map<Parameter, Double> given = ParameterOptions.given(arguments);
        Parameters middle = Parameters.of(parameter -> given.getOrDefault(parameter, parameter.byDefault()));
        Listeners listeners = Listeners.read(arguments, workspace);
        String methods = model.templates().methods()
                + METHOD.formatted(
                        Numbers.brief(middle.get(Parameter.SIGMA_ITD)), Numbers.brief(middle.get(Parameter.SIGMA_ILD)));
        Plan<Outcome> plan = ListenerRow.all(
                        arguments,
                        listeners,
                        List.of(interpolation),
                        (listener, unused) -> Plan.child(new Sensitivity(
                                listener.participant(),
                                ListenerRow.variant(listener, interpolation),
                                model.subject(listener, interpolation),
                                middle,
                                MetricOptions.cutoffs(arguments))))
                .map(rows -> outcome(listeners, conditions(middle, rows), rows, methods));
        return new Job(listeners.overview(), listeners.warnings(), plan);
    }

    private static List<Condition> conditions(Parameters middle, List<ListenerRow<Sensitivity.Result>> rows) {
        List<Condition> conditions = new ArrayList<>();
        for (Parameters assumed : Sensitivity.around(middle)) {
            int place = conditions.size();
            conditions.add(new Condition(
                    assumed,
                    rows.stream()
                            .flatMap(row -> Stream.ofNullable(row.result())
                                    .map(result -> new Refit(
                                            row.listener(),
                                            assumed,
                                            result.conditions().get(place),
                                            result.conditions()
                                                    .get(Sensitivity.MIDDLE)
                                                    .sigmaMotor())))
                            .toList()));
        }
        return conditions;
    }

    private static Outcome outcome(
            Listeners listeners,
            List<Condition> conditions,
            List<ListenerRow<Sensitivity.Result>> rows,
            String methods) {
        Table each = each(
                listeners,
                conditions.stream()
                        .flatMap(condition -> condition.refits.stream())
                        .toList());
        Figure figure = Figure.plot("sensitivity", "Motor noise under other binaural noise")
                .caption(
                        "Each listener has nine points. On the diagonal, the assumed binaural noise makes no difference.")
                .x(Axis.linear().titled("Motor noise in the middle of the grid"))
                .identity()
                .add(PlotMark.points(each, "middle_sigma_motor", "sigma_motor").named("participant"))
                .build();
        return new Outcome(
                List.of(summary(conditions), each),
                List.of(figure),
                methods,
                ListenerRow.warnings(rows, Sensitivity.Result::warnings),
                ListenerRow.failures(rows));
    }

    private static Table summary(List<Condition> conditions) {
        return addNoise(Table.of("sensitivity", conditions), Condition::assumed)
                .integer("listeners", one -> one.refits.size())
                .decimal(
                        "sigma_motor", "°", 2, one -> one.agreement().estimate().value())
                .decimal(
                        "sigma_motor_se",
                        "°",
                        2,
                        one -> one.agreement().estimate().se())
                .decimal("r", "", 5, one -> one.agreement().pearson().statistic())
                .decimal(
                        "mean_shift",
                        "°",
                        2,
                        one -> Mean.of(one.refits, refit -> Math.abs(refit.shift()))
                                .value())
                .decimal(
                        "max_shift",
                        "°",
                        2,
                        one -> one.refits.stream()
                                .mapToDouble(refit -> Math.abs(refit.shift()))
                                .max()
                                .orElse(Double.NaN))
                .decimal(
                        "binaural_lateral_error",
                        "°",
                        2,
                        one -> one.lateralError().value())
                .decimal(
                        "binaural_lateral_error_se",
                        "°",
                        2,
                        one -> one.lateralError().se())
                .text("note", one -> one.agreement().pearson().note())
                .build();
    }

    private static Table each(Listeners listeners, List<Refit> refits) {
        return addNoise(
                        listeners.addColumns(Table.of("sensitivity_listeners", refits), Refit::listener),
                        Refit::assumed)
                .decimal("sigma_motor", "°", 2, refit -> refit.result.sigmaMotor())
                .decimal("middle_sigma_motor", "°", 2, Refit::usual)
                .decimal("binaural_lateral_error", "°", 2, refit -> refit.result.lateralError())
                .build();
    }

    private static <R> TableBuilder<R> addNoise(TableBuilder<R> table, Function<R, Parameters> assumed) {
        return table.significant("sigma_itd", "", 6, row -> assumed.apply(row).get(Parameter.SIGMA_ITD))
                .significant("sigma_ild", "dB", 6, row -> assumed.apply(row).get(Parameter.SIGMA_ILD));
    }
}
