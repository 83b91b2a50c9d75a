package org.earshot.command.options;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.FileWork;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.cues.CueKind;
import org.earshot.formats.trials.NamedRows;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.table.Column;
import org.earshot.table.Table;
import org.earshot.template.Interpolation;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/** The parameters for a command that does not fit them: from flags, else from an earlier fit's table, else defaults. */
public final class KnownParameters {
    public static final Option<String> PARAMETERS = Option.file(
            "parameters", FileKind.TABLE, "A table from fit with each participant's parameters. Flags override it.");

    public static final List<Option<?>> OPTIONS =
            Stream.concat(Stream.of(PARAMETERS), ParameterOptions.ALL.stream()).toList();

    private static final String PARTICIPANT = "participant";

    private record Source(NamedFile file, NamedRows rows) {}

    private final Map<Parameter, Double> flags;
    private final ModelOptions model;
    private final @Nullable Source source;
    private final Set<String> warnings = new LinkedHashSet<>();

    public KnownParameters(Arguments arguments, Workspace workspace, ModelOptions model) {
        this.flags = ParameterOptions.given(arguments);
        this.model = model;
        this.source = arguments
                .file(PARAMETERS)
                .map(FileArgument::use)
                .map(file -> new Source(file, file.naming(() -> read(workspace, file))))
                .orElse(null);
        model.refuseIdle(flags.keySet());
        if (source == null) {
            complete(flags);
        } else {
            warnings.addAll(FileWork.warnings(source.file, source.rows.warnings()));
        }
    }

    /** What the lookups so far have found, such as a result that rests on defaults. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The parameters of each row of the table; none without one. */
    public List<Parameters> everyRow() {
        Source table = source;
        return table == null
                ? List.of()
                : IntStream.range(0, table.rows.size())
                        .mapToObj(row -> withFlags(table, () -> row))
                        .toList();
    }

    /** For a command with one listener, who need not be named if the table has only one. */
    public Parameters forOne(@Nullable String participant, Interpolation interpolation) {
        return lookUp(participant, Map.of(), interpolation);
    }

    /** @throws InputException if the table has no row, or no single row, for this listener */
    public Parameters forListener(Listeners listeners, Listener listener, Interpolation interpolation) {
        // The participant, then the columns of --by, named as a fit's table names them.
        List<Column> columns = listeners
                .addColumns(Table.of("group", List.of(listener)), row -> row)
                .build()
                .columns();
        Map<String, String> group = new LinkedHashMap<>();
        columns.subList(1, columns.size()).forEach(column -> group.put(column.name(), column.cell(0)));
        return lookUp(listener.participant(), group, interpolation);
    }

    private Parameters lookUp(@Nullable String participant, Map<String, String> group, Interpolation interpolation) {
        Source table = source;
        return table == null
                ? complete(flags)
                : withFlags(table, () -> row(table.rows, participant, group, interpolation));
    }

    private Parameters withFlags(Source table, IntSupplier row) {
        Map<Parameter, Double> values = table.file.naming(() -> values(table.rows, row.getAsInt()));
        values.putAll(flags);
        values.keySet().removeIf(model::isPullAmongChoices);
        return complete(values);
    }

    private Parameters complete(Map<Parameter, Double> values) {
        if (!values.containsKey(Parameter.SIGMA_SPECTRAL)
                && model.templates().cues().kind() == CueKind.GRADIENT) {
            throw ParameterOptions.flag(Parameter.SIGMA_SPECTRAL)
                    .refuse("is needed with gradient cues, which have no default; it is much smaller than for"
                            + " amplitudes, so fit it first");
        }
        List<Parameter> defaulted = model.usual().stream()
                .filter(parameter -> !values.containsKey(parameter))
                .toList();
        if (!defaulted.isEmpty()) {
            warnings.add(
                    "this rests on " + (model.isMixture() ? "defaults" : "the group means of Barumerli et al. (2026)")
                            + ", not on a listener's own values: "
                            + ParameterOptions.describe(defaulted, Parameter::byDefault));
        }
        return Parameters.of(parameter -> values.getOrDefault(parameter, parameter.byDefault()));
    }

    private int row(NamedRows rows, @Nullable String participant, Map<String, String> group, Interpolation wanted) {
        List<Integer> found = IntStream.range(0, rows.size()).boxed().toList();
        if (participant != null && rows.has(PARTICIPANT)) {
            found = keep(found, row -> rows.text(row, PARTICIPANT).equals(participant));
        }
        for (Map.Entry<String, String> column : group.entrySet()) {
            if (rows.has(column.getKey())) {
                found = keep(found, row -> rows.text(row, column.getKey()).equals(column.getValue()));
            }
        }
        String whom = participant == null ? "" : " for " + participant;
        if (found.isEmpty()) {
            throw new InputException("it has no row" + whom + "; fit them too, or leave them out with --participant");
        }
        found = madeWith(rows, found, ModelKind.OPTION.name(), model.kind().word());
        found = madeWith(rows, found, "prior", model.priorWord());
        found = madeWith(
                rows, found, ResponseOptions.OPTION.name(), model.responses().word());
        if (!model.isMixture()) {
            found = madeWith(
                    rows, found, "cues", model.templates().cues().kind().word());
            found = madeWith(
                    rows, found, ModelOptions.DECISION.name(), model.decision().word());
        }
        List<Integer> alike = rows.has("interpolation")
                ? keep(found, row -> rows.text(row, "interpolation").equalsIgnoreCase(model.interpolationWord(wanted)))
                : found;
        if (alike.isEmpty() && model.isMixture()) {
            throw rows.fault(
                    found.get(0), "interpolation", "shows a fit of the Bayesian model; fit with --model mixture");
        }
        if (alike.isEmpty() && found.size() == 1) {
            warnings.add("parameters that were fitted with " + rows.text(found.get(0), "interpolation")
                    + " are used with " + wanted.word() + "; set --interpolation to match");
            return found.get(0);
        }
        if (alike.size() != 1) {
            throw new InputException("it has " + (alike.isEmpty() ? found : alike).size() + " rows" + whom
                    + " that could be meant; choose one with --participant, --interpolation or --by, or keep only one");
        }
        return alike.get(0);
    }

    /** Parameters mean something else under another model, prior, cues or responses, so those must match. */
    private static List<Integer> madeWith(NamedRows rows, List<Integer> found, String option, String word) {
        if (!rows.has(option)) {
            return found;
        }
        List<Integer> same = keep(found, row -> rows.text(row, option).equalsIgnoreCase(word));
        if (same.isEmpty()) {
            throw rows.fault(
                    found.get(0),
                    option,
                    "is not the " + word + " of this run; give the fit's --" + option + " "
                            + rows.text(found.get(0), option));
        }
        return same;
    }

    private Map<Parameter, Double> values(NamedRows rows, int row) {
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            if (rows.has(parameter.word()) && !Double.isNaN(rows.number(row, parameter.word()))) {
                values.put(parameter, number(rows, row, ParameterOptions.flag(parameter)));
            }
        }
        String sigmaMotor = ParameterOptions.SIGMA_MOTOR.name();
        if (rows.has(sigmaMotor) && !Double.isNaN(rows.number(row, sigmaMotor))) {
            double sigma = number(rows, row, ParameterOptions.SIGMA_MOTOR);
            double kappa = values.computeIfAbsent(Parameter.KAPPA_MOTOR, key -> MotorNoise.kappa(sigma));
            if (Math.abs(MotorNoise.sigma(kappa) - sigma) > 0.05 + 0.02 * sigma) {
                throw rows.fault(row, sigmaMotor, "disagrees with kappa_motor; keep only one of the two");
            }
        }
        if (values.isEmpty()) {
            throw new InputException("row " + rows.rowNumber(row) + " has no parameters, as after a failed fit");
        }
        return values;
    }

    private static double number(NamedRows rows, int row, Option<Double> option) {
        ValueType.Real range = (ValueType.Real) option.type();
        return rows.number(row, option.name(), range.min(), range.max());
    }

    private static NamedRows read(Workspace workspace, NamedFile file) {
        String[] names = Stream.concat(
                        Arrays.stream(Parameter.values()).map(Parameter::word),
                        Stream.of(ParameterOptions.SIGMA_MOTOR.name()))
                .toArray(String[]::new);
        NamedRows rows = NamedRows.read(workspace.file(file.hash()), names);
        if (Stream.of(names).noneMatch(rows::has)) {
            throw new InputException("it has no column of parameters, such as sigma_spectral; save the table of a fit"
                    + " with --format csv");
        }
        return rows;
    }

    private static List<Integer> keep(List<Integer> rows, IntPredicate test) {
        return rows.stream().filter(test::test).toList();
    }
}
