package org.earshot.cli;

import java.util.List;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.table.Table;
import org.earshot.work.Failure;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** A command that shows what the terminal made of its arguments: a row for each HRTF that it was offered. */
class ListingCommand implements Command {
    private static final Option<String> TRIALS =
            Option.file("trials", FileKind.TRIALS, "The trials.").with(Trait.POSITIONAL, Trait.REQUIRED);
    private static final Option<String> HRTF =
            Option.file("hrtf", FileKind.HRTF, "The HRTFs.").with(Trait.MANY, Trait.REQUIRED);
    private static final Option<Double> BIAS =
            Option.real("lateral_bias", -20, 20, "Right in 100% of ${cases}.").byDefault("0");
    private static final Option<String> PRIOR = Option.of(
                    "prior", "The prior.", new ValueType.File(FileKind.TABLE, List.of("uniform"), false))
            .byDefault("uniform");
    private static final Option<Boolean> SOME_FAIL = Option.toggle("some_fail", "Fail one listener.");
    private static final Option<Failure.Kind> FAIL = Option.choice("fail", Failure.Kind.class, "Fail the run.");
    private static final Option<String> ATTACH =
            Option.text("attach", "A file's name.").byDefault("draws.nc");

    @Override
    public String name() {
        return "listing";
    }

    @Override
    public String summary() {
        return "List the HRTFs.";
    }

    @Override
    public String example() {
        return "earshot listing trials.csv --hrtf hrtfs";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TRIALS, HRTF, BIAS, PRIOR, SOME_FAIL, FAIL, ATTACH);
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        arguments.file(TRIALS).orElseThrow().use();
        Table table = Table.of("trials", arguments.files(HRTF))
                .text("file", FileArgument::name)
                .text("participant", file -> file.participant() == null ? "" : file.participant())
                .flag("searched", FileArgument::searched)
                .integer("bias", file -> arguments.get(BIAS))
                .build();
        List<String> failures = arguments.get(SOME_FAIL) ? List.of("P2: no\u001b[2J HRTF") : List.of();
        Outcome.Attachment draws = new Outcome.Attachment(arguments.get(ATTACH), "text/plain", new byte[] {1});
        Plan<Outcome> plan = arguments
                .find(FAIL)
                .map(kind -> Plan.<Outcome>fail(new Failure(kind, "it failed")))
                .orElse(Plan.done(
                        new Outcome(List.of(table), List.of(), "", List.of("late"), failures, List.of(draws))));
        return Job.of(List.of("early"), plan);
    }
}
