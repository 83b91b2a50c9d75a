package org.earshot.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.earshot.formats.output.TableWriter;
import org.earshot.formats.output.TableWriter.Format;
import org.earshot.inference.live.Preparation;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.inference.live.history.Step;
import org.earshot.model.MotorNoise;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.problem.Numbers;
import org.earshot.sampling.Noise;
import org.earshot.table.Table;
import org.earshot.testing.LiveSession;

/**
 * The error, width and coverage of the live intervals against trials, for the adaptive design and the paper's list.
 * Listeners are drawn log-uniformly from the ranges of the paper's recovery study, and each does both designs.
 *
 * <p>Arguments: a SOFA file, and optionally the number of listeners.
 */
public final class ExperimentDesigns {
    private static final List<Integer> SHOWN = List.of(25, 50, 99, 198);
    private static final int LAST = 198;
    private static final List<String> DESIGNS = List.of("fixed", "adaptive");

    private record Result(Parameters truth, List<Step.Estimated> history) {}

    /** Errors and widths are those of the parameter's logarithm. */
    private record Row(Quantity parameter, String design, int trials, List<Result> results) {
        double error() {
            return Math.sqrt(mean((found, truth) -> Math.pow(Math.log(found.median() / truth), 2)));
        }

        double bias() {
            return mean((found, truth) -> Math.log(found.median() / truth));
        }

        double width() {
            return mean((found, truth) -> Math.log(found.ratio()));
        }

        double coverage() {
            return mean((found, truth) -> found.lower() <= truth && truth <= found.upper() ? 100 : 0);
        }

        private double mean(ToDoubleBiFunction<LiveEstimate, Double> figure) {
            return results.stream()
                    .mapToDouble(result ->
                            figure.applyAsDouble(result.history.get(trials).of(parameter), parameter.in(result.truth)))
                    .average()
                    .orElseThrow();
        }
    }

    private ExperimentDesigns() {}

    public static void main(String[] arguments) {
        Path hrtf = Path.of(arguments[0]);
        int listeners = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 200;
        Map<String, List<Result>> results = new TreeMap<>();
        DESIGNS.forEach(design -> results.put(design, run(hrtf, design, listeners)));
        List<Row> rows = new ArrayList<>();
        for (Quantity parameter : LiveEstimate.PARAMETERS) {
            SHOWN.forEach(trials ->
                    DESIGNS.forEach(design -> rows.add(new Row(parameter, design, trials, results.get(design)))));
        }
        System.out.print(TableWriter.toString(
                Table.of("designs", rows)
                        .text("parameter", row -> row.parameter.word())
                        .integer("trials", Row::trials)
                        .text("design", Row::design)
                        .decimal("rms_log_error", "", 3, Row::error)
                        .decimal("log_bias", "", 3, Row::bias)
                        .decimal("upper_over_lower", "", 2, row -> Math.exp(row.width()))
                        .decimal("coverage", "%", 1, Row::coverage)
                        .build(),
                Format.TABLE));
        for (Quantity parameter : LiveEstimate.PARAMETERS) {
            for (int trials : List.of(99, LAST)) {
                Row fixed = new Row(parameter, "fixed", trials, results.get("fixed"));
                System.out.println(parameter.word() + ": " + trials + " fixed trials are matched in width by "
                        + match(fixed, results.get("adaptive"), Row::width) + " adaptive ones, and in error by "
                        + match(fixed, results.get("adaptive"), Row::error));
            }
        }
    }

    private static String match(Row fixed, List<Result> adaptive, ToDoubleFunction<Row> figure) {
        return IntStream.rangeClosed(1, LAST)
                .filter(trials -> figure.applyAsDouble(new Row(fixed.parameter, "adaptive", trials, adaptive))
                        <= figure.applyAsDouble(fixed))
                .mapToObj(String::valueOf)
                .findFirst()
                .orElse("over " + LAST);
    }

    private static List<Result> run(Path hrtf, String design, int listeners) {
        IntFunction<Protocol> protocol = listener -> LiveSession.protocol(
                hrtf, "design", design, "trials", String.valueOf(LAST), "participant", "L" + listener);
        long start = System.nanoTime();
        Preparation.Prepared prepared = LiveSession.prepare(protocol.apply(0));
        System.out.println(
                design + ": prepared in " + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s on one core");
        return IntStream.range(0, listeners)
                .parallel()
                .mapToObj(listener -> {
                    Parameters truth = truth(listener);
                    LiveSession session = new LiveSession(protocol.apply(listener), prepared);
                    return new Result(truth, session.play(truth, LAST).course().history());
                })
                .toList();
    }

    private static Parameters truth(int listener) {
        UniformRandomProvider random = Noise.of(listener, "truth").generator();
        return Parameters.of(between(2, 15, random), between(5, 90, random), MotorNoise.kappa(between(5, 16, random)))
                .with(Parameter.LAPSE, 0.02);
    }

    private static double between(double low, double high, UniformRandomProvider random) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }
}
