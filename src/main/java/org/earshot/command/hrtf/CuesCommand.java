package org.earshot.command.hrtf;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.FileWork;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.TemplateOptions;
import org.earshot.cues.CueSet;
import org.earshot.cues.TakeCues;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Highlights;
import org.earshot.table.Table;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;

/** The cues of an HRTF: a row for each measured direction. */
public final class CuesCommand implements Command {
    private static final Option<String> HRTF = Option.file("hrtf", FileKind.HRTF, "A SOFA file, or a table of cues.")
            .with(Trait.REQUIRED, Trait.POSITIONAL);

    @Override
    public String name() {
        return "cues";
    }

    @Override
    public String summary() {
        return "Lists the ITD, ILD and spectra of an HRTF at each measured direction.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.CUES, "What cues does it give?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return CueHighlights.ofCues(outcome, "measured direction");
    }

    @Override
    public String example() {
        return "earshot cues P0001.sofa --format csv";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(List.<Option<?>>of(HRTF, TemplateOptions.SOURCE), TemplateOptions.FOR_CUES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        TemplateOptions options = TemplateOptions.read(arguments, workspace);
        NamedFile hrtf = arguments.file(HRTF).orElseThrow().use();
        return Job.of(
                List.of(),
                FileWork.on(hrtf, new TakeCues(options.measured(hrtf))).map(cues -> outcome(hrtf, cues)));
    }

    private static Outcome outcome(NamedFile hrtf, CueSet cues) {
        Table main = CueColumns.add(
                        Table.of("cues", CueColumns.rows("", cues.directions(), cues.values())), cues.bands())
                .build();
        Table bands = Table.of("bands", IntStream.range(0, cues.bands()).boxed().toList())
                .integer("band", band -> band + 1)
                .decimal("frequency", "Hz", 1, band -> cues.hasFrequencies() ? cues.centres()[band] : Double.NaN)
                .build();
        return new Outcome(List.of(main, bands), List.of(), "", FileWork.warnings(hrtf, cues.warnings()), List.of());
    }
}
