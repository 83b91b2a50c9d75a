package org.earshot.command.hrtf;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.Outcome;
import org.earshot.command.options.TemplateOptions;
import org.earshot.cues.CueKind;
import org.earshot.cues.CueSet;
import org.earshot.cues.TakeCues;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.report.SphereMark;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;
import org.earshot.template.Completion;
import org.earshot.template.Interpolation;
import org.earshot.template.MakeTemplate;
import org.earshot.template.MedianPlane;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;

/** Where one HRTF was measured, and what each interpolation makes of its median plane. */
final class TemplateFigures {
    private static final double MARGIN_DB = 3;

    private record Point(String set, Direction direction) {}

    /** @param frequency in Hz, or the band's number where a table of cues gives no more */
    private record Cell(String interpolation, double polar, double frequency, boolean inHertz, double level) {}

    private TemplateFigures() {}

    /** What cannot be drawn is left out: the outcome already says why that template failed. */
    static Plan<Outcome> add(Outcome outcome, NamedFile hrtf, TemplateOptions options) {
        Plan<Outcome> withDirections = points(hrtf, options)
                .map(points -> withDirections(outcome, hrtf, points))
                .recover(failure -> outcome);
        List<Interpolation> panels = Stream.concat(Stream.of(Interpolation.NONE), options.interpolations().stream())
                .distinct()
                .toList();
        return withDirections.then(drawn -> Plan.each(panels, panel -> cells(hrtf, panel, options))
                .map(cells -> cells.stream().flatMap(List::stream).toList())
                .map(cells -> cells.isEmpty()
                        ? drawn
                        : withSpectra(drawn, hrtf, cells, options.cues().kind())));
    }

    private static Plan<List<Point>> points(NamedFile hrtf, TemplateOptions options) {
        Interpolation widest = options.interpolations().stream()
                .filter(Interpolation::completesSphere)
                .findFirst()
                .orElse(options.interpolations().get(0));
        return Plan.run(new TakeCues(options.measured(hrtf)))
                .then(cues -> Plan.run(new MakeTemplate(options.template(hrtf, widest)))
                        .map(template -> points(cues.directions(), template.grid(), widest)));
    }

    private static List<Point> points(Directions measured, Directions grid, Interpolation interpolation) {
        List<Point> points = new ArrayList<>();
        grid.toList().forEach(direction -> points.add(new Point("grid", direction)));
        measured.toList().forEach(direction -> points.add(new Point("measured", direction)));
        if (interpolation.completesSphere()) {
            Completion.mirrored(measured).forEach(direction -> points.add(new Point("mirrored", direction)));
        }

        return points;
    }

    private static Outcome withDirections(Outcome outcome, NamedFile hrtf, List<Point> points) {
        Table table = Table.of("directions", points)
                .text("set", Point::set)
                .decimal("azimuth", "°", 2, point -> point.direction().azimuth())
                .decimal("elevation", "°", 2, point -> point.direction().elevation())
                .build();
        return with(
                outcome,
                table,
                Figure.sphere("directions", "Measured, mirrored and grid directions")
                        .caption("The directions of " + hrtf.name()
                                + ". Mirrored ones fill the cap below the lowest measurement.")
                        .add(SphereMark.points(table, "azimuth", "elevation")
                                .series("set")
                                .faint())
                        .build());
    }

    private static Plan<List<Cell>> cells(NamedFile hrtf, Interpolation interpolation, TemplateOptions options) {
        String panel = interpolation == Interpolation.NONE ? "measured" : interpolation.word();
        return Plan.run(new MedianPlane(options.template(hrtf, interpolation)))
                .map(plane -> cells(panel, plane))
                .recover(failure -> List.of());
    }

    private static List<Cell> cells(String panel, CueSet plane) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < plane.values().length; i++) {
            double polar = plane.directions().get(i).polar();
            for (int band = 0; band < plane.bands(); band++) {
                cells.add(new Cell(
                        panel,
                        polar,
                        plane.centres()[band],
                        plane.hasFrequencies(),
                        plane.values()[i][CueSet.SPECTRA + band]));
            }
        }
        return cells;
    }

    private static Outcome withSpectra(Outcome outcome, NamedFile hrtf, List<Cell> cells, CueKind kind) {
        String value = kind == CueKind.GRADIENT ? "gradient" : "level";
        // One wild extrapolation would otherwise take all the colours.
        DoubleSummaryStatistics measured = cells.stream()
                .filter(cell -> cell.interpolation.equals(cells.get(0).interpolation))
                .mapToDouble(Cell::level)
                .summaryStatistics();
        double lowest = measured.getMin() - MARGIN_DB;
        double highest = measured.getMax() + MARGIN_DB;
        boolean inHertz = cells.get(0).inHertz;
        String band = inHertz ? "frequency" : "band";
        Table table = Table.of("median_plane", cells)
                .text("interpolation", Cell::interpolation)
                .decimal("polar_angle", "°", 0, cell -> Math.rint(cell.polar()))
                .decimal(band, inHertz ? "Hz" : "", 0, Cell::frequency)
                .decimal(value, "dB", 2, Cell::level)
                .decimal(value + "_shown", "dB", 2, cell -> Math.max(lowest, Math.min(highest, cell.level)))
                .build();
        return with(
                outcome,
                table,
                Figure.plot("median_plane", "Spectra in the median plane")
                        .caption(
                                "The left ear of " + hrtf.name()
                                        + ". Polar angle 0° is the front, 90° above and 180° behind."
                                        + " Blank parts have no measurement or no template. The colours end 3 dB beyond the first panel's range.")
                        .y(inHertz ? Axis.log() : Axis.linear())
                        .sameScales()
                        .add(PlotMark.cells(table, "polar_angle", band, value + "_shown")
                                .facet("interpolation"))
                        .build());
    }

    private static Outcome with(Outcome outcome, Table table, Figure figure) {
        return new Outcome(
                Stream.concat(outcome.tables().stream(), Stream.of(table)).toList(),
                Stream.concat(outcome.figures().stream(), Stream.of(figure)).toList(),
                outcome.methods(),
                outcome.warnings(),
                outcome.failures());
    }
}
