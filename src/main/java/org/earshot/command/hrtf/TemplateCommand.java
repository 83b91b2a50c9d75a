package org.earshot.command.hrtf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.FileWork;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.Question;
import org.earshot.command.options.TemplateOptions;
import org.earshot.cues.CueSet;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.report.Highlights;
import org.earshot.table.Table;
import org.earshot.table.TableBuilder;
import org.earshot.template.Interpolation;
import org.earshot.template.MakeTemplate;
import org.earshot.template.Template;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** An HRTF's template at each grid point, or how good each interpolation's templates are. */
public final class TemplateCommand implements Command {
    private static final Option<String> HRTF = Option.file(
                    "hrtf", FileKind.HRTF, "A SOFA file; with --summary also several, a folder or a pattern.")
            .with(Trait.REQUIRED, Trait.POSITIONAL, Trait.MANY);
    private static final Option<Boolean> SUMMARY = Option.toggle(
            "summary", "A row for each interpolation: its error, order and condition number, averaged over the files.");

    @Override
    public String name() {
        return "template";
    }

    @Override
    public String summary() {
        return "Interpolates an HRTF's cues to the grid, or compares the errors of the interpolations.";
    }

    @Override
    public Question question() {
        return new Question(Question.Topic.CUES, "How well is it interpolated?");
    }

    @Override
    public Highlights highlights(Outcome outcome) {
        return CueHighlights.ofTemplate(outcome);
    }

    @Override
    public String example() {
        return "earshot template hrtfs/ --summary --interpolation all";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(HRTF, SUMMARY), TemplateOptions.FOR_TEMPLATES.stream())
                .toList();
    }

    @Override
    public Job prepare(Arguments arguments, Workspace workspace, boolean detailed) {
        TemplateOptions options = TemplateOptions.read(arguments, workspace);
        boolean summary = arguments.get(SUMMARY);
        if (!summary && arguments.files(HRTF).size() > 1) {
            throw HRTF.refuse("stands for " + arguments.files(HRTF).size()
                    + " files; name one of them, or add --summary to compare the interpolations over all");
        }
        List<NamedFile> files =
                arguments.files(HRTF).stream().map(FileArgument::use).toList();
        Plan<Outcome> plan = summary ? TemplateSummary.plan(files, options) : values(files.get(0), options);
        return Job.of(
                List.of(), detailed ? plan.then(outcome -> TemplateFigures.add(outcome, files.get(0), options)) : plan);
    }

    private static Plan<Outcome> values(NamedFile hrtf, TemplateOptions options) {
        return Plan.each(
                        options.interpolations(),
                        interpolation -> FileWork.on(hrtf, new MakeTemplate(options.template(hrtf, interpolation))))
                .map(templates -> outcome(hrtf, options, templates));
    }

    private static Outcome outcome(NamedFile hrtf, TemplateOptions options, List<Template> templates) {
        List<Interpolation> interpolations = options.interpolations();
        List<CueColumns.Row> rows = new ArrayList<>();
        for (int i = 0; i < templates.size(); i++) {
            Template template = templates.get(i);
            rows.addAll(CueColumns.rows(interpolations.get(i).word(), template.grid(), template.values()));
        }
        TableBuilder<CueColumns.Row> table = Table.of("template", rows);
        if (interpolations.size() > 1) {
            table.text("interpolation", CueColumns.Row::set);
        }
        CueColumns.add(table, (rows.get(0).cues().length - CueSet.SPECTRA) / 2);
        List<String> warnings = templates.stream()
                .flatMap(template -> template.warnings().stream())
                .distinct()
                .toList();
        return new Outcome(
                List.of(table.build()), List.of(), options.methods(), FileWork.warnings(hrtf, warnings), List.of());
    }
}
