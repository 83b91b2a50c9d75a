package org.earshot.command.hrtf;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.earshot.command.FileWork;
import org.earshot.command.Outcome;
import org.earshot.command.options.TemplateOptions;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.statistics.Mean;
import org.earshot.study.ProgressSpan;
import org.earshot.table.Table;
import org.earshot.template.AssessTemplate;
import org.earshot.template.AssessTemplate.Quality;
import org.earshot.template.Interpolation;
import org.earshot.work.Failure;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.jspecify.annotations.Nullable;

/** The template error, order and condition number of each interpolation, over one HRTF or many. */
final class TemplateSummary {
    private static final Quality NONE = new Quality(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of());
    private static final String METHOD =
            " The template error is the RMS difference between each ear's measured spectral"
                    + " cues and those of the nearest grid point, averaged over the ears. The largest gap is the greatest angle from a grid point above −30° to its nearest measured direction.";

    private record Assessed(
            NamedFile file,
            Interpolation interpolation,
            Quality quality,
            @Nullable Failure failure) {}

    private record Group(Interpolation interpolation, List<Quality> qualities) {
        Mean mean(ToDoubleFunction<Quality> figure) {
            return Mean.of(qualities, figure);
        }
    }

    private TemplateSummary() {}

    /** A file that fails leaves the others to finish; the run fails only if there is no template at all. */
    static Plan<Outcome> plan(List<NamedFile> files, TemplateOptions options) {
        List<Plan<Assessed>> parts = files.stream()
                .flatMap(file -> options.interpolations().stream().map(method -> assess(file, method, options)))
                .toList();
        return new ProgressSpan("making templates", 0, 1)
                .all(parts)
                .then(all -> all.stream().allMatch(one -> one.failure() != null)
                        ? Plan.fail(Objects.requireNonNull(all.get(0).failure()))
                        : Plan.done(outcome(all, options)));
    }

    private static Plan<Assessed> assess(NamedFile file, Interpolation interpolation, TemplateOptions options) {
        return FileWork.on(file, new AssessTemplate(options.template(file, interpolation)))
                .map(quality -> new Assessed(file, interpolation, quality, null))
                .recover(failure -> new Assessed(file, interpolation, NONE, failure));
    }

    private static Outcome outcome(List<Assessed> all, TemplateOptions options) {
        List<Assessed> made = all.stream().filter(one -> one.failure() == null).toList();
        Table means = means(options.interpolations().stream()
                .map(method -> new Group(
                        method,
                        made.stream()
                                .filter(one -> one.interpolation() == method)
                                .map(Assessed::quality)
                                .toList()))
                .toList());
        Table each = each(made);
        List<String> warnings = made.stream()
                .flatMap(one -> FileWork.warnings(one.file(), one.quality().warnings()).stream())
                .distinct()
                .toList();
        List<String> failures = all.stream()
                .map(Assessed::failure)
                .filter(Objects::nonNull)
                .map(Failure::message)
                .distinct()
                .toList();
        return new Outcome(
                List.of(means, each), List.of(figure(means, each)), options.methods() + METHOD, warnings, failures);
    }

    private static Table means(List<Group> groups) {
        return Table.of("template_summary", groups)
                .text("interpolation", group -> group.interpolation().word())
                .integer("files", group -> group.qualities().size())
                .significant(
                        "grid_points",
                        "",
                        6,
                        group -> group.mean(Quality::gridPoints).value())
                .significant(
                        "sh_order", "", 4, group -> group.mean(Quality::shOrder).value())
                .decimal(
                        "sh_order_se",
                        "",
                        2,
                        group -> group.mean(Quality::shOrder).se())
                .significant(
                        "condition",
                        "",
                        3,
                        group -> group.mean(Quality::condition).value())
                .decimal(
                        "condition_se",
                        "",
                        2,
                        group -> group.mean(Quality::condition).se())
                .decimal(
                        "template_error",
                        "dB",
                        4,
                        group -> group.mean(Quality::error).value())
                .decimal(
                        "template_error_se",
                        "dB",
                        4,
                        group -> group.mean(Quality::error).se())
                .decimal(
                        "largest_gap", "°", 1, group -> group.mean(Quality::gap).value())
                .build();
    }

    private static Table each(List<Assessed> made) {
        return Table.of("template_errors", made)
                .text("hrtf", one -> one.file().name())
                .text("interpolation", one -> one.interpolation().word())
                .integer("grid_points", one -> one.quality().gridPoints())
                .integer("sh_order", one -> one.quality().shOrder())
                .significant("condition", "", 3, one -> one.quality().condition())
                .decimal("template_error", "dB", 4, one -> one.quality().error())
                .decimal("largest_gap", "°", 1, one -> one.quality().gap())
                .build();
    }

    private static Figure figure(Table means, Table each) {
        return Figure.plot("template_error", "Template error of each interpolation")
                .caption("How far the template's spectra are from the measured ones. Pale points are single HRTFs.")
                .horizontal(0)
                .add(PlotMark.points(each, "interpolation", "template_error")
                        .faint()
                        .named("hrtf"))
                .add(PlotMark.points(means, "interpolation", "template_error")
                        .error("template_error_se")
                        .label("mean ± SE"))
                .build();
    }
}
