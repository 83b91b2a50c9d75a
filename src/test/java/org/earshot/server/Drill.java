package org.earshot.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.table.Table;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** A command that behaves like a fit and costs nothing: each participant takes some steps, which only wait. */
public final class Drill implements Command {
    /** How often each participant's first step has run in this JVM. */
    public static final Map<String, Integer> STARTS = new ConcurrentHashMap<>();

    static final Option<String> PARTICIPANT =
            Option.text("participant", "who takes part").byDefault("A", "B").with(Trait.MANY);
    static final Option<Integer> STEPS =
            Option.whole("steps", 1, 1_000_000, "steps each").byDefault("3");
    static final Option<Integer> MILLIS =
            Option.whole("millis", 0, 1000, "the time of a step").byDefault("0");
    static final Option<Integer> PADDING =
            Option.whole("padding", 0, 10_000_000, "bytes in each result").byDefault("0");
    static final Option<String> NOTES = Option.file("notes", FileKind.TABLE, "any table");

    public record Score(String participant, double nll, byte[] padding, String problem) {}

    record Step(String participant, int index, int millis) implements Task<Double> {
        @Override
        public Double run(Workspace workspace) {
            if (index == 0) {
                STARTS.merge(participant, 1, Integer::sum);
            }
            if (participant.equals("broken")) {
                throw new InputException("broken has no usable trials");
            }
            LockSupport.parkNanos(millis * 1_000_000L);
            return participant.length() / (index + 1.0);
        }

        @Override
        public Class<Double> resultType() {
            return Double.class;
        }

        @Override
        public long samplesDrawn() {
            return 100;
        }
    }

    record Walk(String participant, int steps, int millis, int padding) implements Algorithm<Score> {
        @Override
        public Plan<Score> plan() {
            return from(0, 0).map(nll -> new Score(participant, nll, new byte[padding], ""));
        }

        private Plan<Double> from(int index, double sum) {
            if (index == steps) {
                return Plan.done(sum);
            }
            return Plan.run(new Step(participant, index, millis))
                    .map(term -> sum + term)
                    .reporting(nll -> new PlanProgress(
                            "walking",
                            (index + 1.0) / steps,
                            Map.of("nll", nll, "nll_se", Double.NaN),
                            List.of(Map.of("step", index + 1.0, "nll", nll))))
                    .then(nll -> from(index + 1, nll));
        }

        @Override
        public Class<Score> resultType() {
            return Score.class;
        }

        @Override
        public String variant() {
            return "plain";
        }
    }

    @Override
    public String name() {
        return "drill";
    }

    @Override
    public String summary() {
        return "Waits in steps.";
    }

    @Override
    public String example() {
        return "earshot drill";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PARTICIPANT, STEPS, MILLIS, PADDING, NOTES);
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        List<String> names = arguments.all(PARTICIPANT);
        int steps = arguments.get(STEPS);
        Plan<List<Score>> scores = Plan.each(
                names,
                name -> Plan.child(new Walk(name, steps, arguments.get(MILLIS), arguments.get(PADDING)))
                        .recover(failure -> new Score(name, Double.NaN, new byte[0], failure.message())));
        Table overview =
                Table.of("overview", names).text("participant", name -> name).build();
        List<String> warnings = arguments.files(NOTES).stream()
                .map(file -> "read " + file.name())
                .toList();
        return new Job(overview, warnings, scores.map(Drill::outcome));
    }

    private static Outcome outcome(List<Score> scores) {
        Table main = Table.of("scores", scores)
                .text("participant", Score::participant)
                .decimal("nll", "", 6, Score::nll)
                .build();
        Table laps = Table.of(
                        "laps", IntStream.range(0, 2 * scores.size()).boxed().toList())
                .text("participant", i -> scores.get(i / 2).participant())
                .text("interpolation", i -> i % 2 == 0 ? "sh" : "shmax")
                .integer("lap", i -> i)
                .build();
        Figure figure = Figure.plot("scores", "Scores")
                .add(PlotMark.points(main, "participant", "nll"))
                .build();
        List<String> failures = scores.stream()
                .filter(score -> !score.problem().isEmpty())
                .map(score -> score.participant() + ": " + score.problem())
                .toList();
        return new Outcome(
                List.of(main, laps),
                List.of(figure),
                "Steps were taken.",
                List.of(),
                failures,
                List.of(new Outcome.Attachment("draws.nc", "application/x-netcdf", new byte[] {1, 2, 3})));
    }
}
