package org.earshot.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;

/** A report with every kind of figure and mark, on made-up numbers and awkward names. */
final class Gallery {
    static final String MARKUP = "<img src=x onerror=console.error('run')></script><!--";
    static final List<String> PARTICIPANTS = List.of("P1", MARKUP, "=1+1");

    private static final List<String> VARIANTS = List.of("barumerli2023", "SH", "SHMAX", "barycentric");
    private static final List<String> PARAMETERS = List.of("sigma_motor", "sigma_spectral", "sigma_prior");
    private static final Direction UP_LEFT = Direction.of(90, 30);

    private final Random random = new Random(1);
    private final List<Table> tables = new ArrayList<>();

    static Report report() {
        Gallery gallery = new Gallery();
        List<Figure> figures = new ArrayList<>(gallery.categories());
        figures.addAll(List.of(
                gallery.sphere(),
                gallery.change(),
                gallery.recovery(),
                gallery.stability(),
                gallery.spectra(),
                gallery.surface(),
                gallery.corner()));
        return new Report(
                "Gallery " + MARKUP,
                "1.0",
                new Highlights(
                        "Found " + MARKUP,
                        figures.get(0),
                        List.of(new Highlights.KeyColumn("participant", "Listener", "Who " + MARKUP, 0, true))),
                gallery.tables,
                figures,
                "Evidence classes follow Kass and Raftery. " + MARKUP,
                List.of(new Report.Setting("--participant", MARKUP)),
                List.of("a warning about " + MARKUP),
                List.of("a failure of " + MARKUP));
    }

    private List<Figure> categories() {
        Table scores = keep(Table.of("scores", rows(12))
                .text("participant", i -> PARTICIPANTS.get(i / 4))
                .text("variant", i -> VARIANTS.get(i % 4))
                .decimal("delta_bic", "", 1, i -> i == 5 ? Double.NaN : 10 * random.nextGaussian())
                .decimal("se", "", 1, i -> 2)
                .build());
        return List.of(
                Figure.plot("dots", "Dots")
                        .caption(MARKUP)
                        .horizontal(0)
                        .add(PlotMark.points(scores, "variant", "delta_bic").faint())
                        .add(PlotMark.points(scores, "variant", "delta_bic")
                                .where("participant", "P1")
                                .error("se")
                                .label("mean ± SE"))
                        .build(),
                Figure.plot("ranking", "Ranking")
                        .vertical(0)
                        .add(PlotMark.points(scores, "delta_bic", "participant")
                                .series("variant")
                                .xError("se"))
                        .build(),
                Figure.plot("matrix", "Matrix")
                        .add(PlotMark.cells(scores, "variant", "participant", "delta_bic"))
                        .build());
    }

    /** P1's density peaks up on the left, the others' opposite. */
    private Figure sphere() {
        Directions grid = Directions.fibonacci(400);
        Table density = keep(Table.of("density", rows(3 * 400))
                .text("participant", i -> PARTICIPANTS.get(i / 400))
                .decimal("azimuth", "°", 1, i -> grid.get(i % 400).azimuth())
                .decimal("elevation", "°", 1, i -> grid.get(i % 400).elevation())
                .significant(
                        "density", "1/sr", 3, i -> Math.exp(8 * ((i < 400 ? 1 : -1) * grid.dot(i % 400, UP_LEFT) - 1)))
                .build());
        Table places = keep(Table.of("places", rows(2))
                .text("side", i -> i == 0 ? "up left" : "down right")
                .decimal("azimuth", "°", 0, i -> i == 0 ? 90 : 270)
                .decimal("elevation", "°", 0, i -> i == 0 ? 30 : -30)
                .decimal("zero", "°", 0, i -> 0)
                .build());
        return Figure.sphere("map", "Map")
                .choose("participant")
                .add(SphereMark.field(density, "azimuth", "elevation", "density"))
                .add(SphereMark.arcs(places, "zero", "zero", "azimuth", "elevation"))
                .add(SphereMark.points(places, "azimuth", "elevation").series("side"))
                .build();
    }

    /** A signed field that leaves out the bottom of the sphere. */
    private Figure change() {
        Table change =
                keep(Table.of("change", Directions.fibonacci(400).toList().subList(0, 340))
                        .decimal("azimuth", "°", 1, Direction::azimuth)
                        .decimal("elevation", "°", 1, Direction::elevation)
                        .decimal("delta_angular_error", "°", 1, direction -> 20 * direction.y() + 5)
                        .build());
        return Figure.sphere("change", "Change")
                .add(SphereMark.field(change, "azimuth", "elevation", "delta_angular_error"))
                .build();
    }

    private Figure recovery() {
        Table sets = keep(Table.of("sets", rows(84))
                .text("parameter", i -> PARAMETERS.get(i % 3))
                .decimal("true", "", 2, i -> (2 + i / 6.0) * (i % 3 == 2 ? 6 : 1))
                .decimal("recovered", "", 2, i -> (2 + i / 6.0 + random.nextGaussian()) * (i % 3 == 2 ? 6 : 1))
                .build());
        return Figure.plot("recovery", "Recovery")
                .identity()
                .add(PlotMark.points(sets, "true", "recovered").facet("parameter"))
                .build();
    }

    private Figure stability() {
        Table spread = keep(Table.of("spread", rows(36))
                .integer("samples", i -> 50 << (2 * (i % 6)))
                .text("estimator", i -> i / 6 % 2 == 0 ? "plain" : "default")
                .integer("repetitions", i -> 3 + 3 * (i / 12))
                .decimal("nll", "", 2, i -> (30.0 - 20 * (i / 6 % 2)) / (1 + i % 6))
                .decimal("se", "", 2, i -> 1)
                .build());
        return Figure.plot("stability", "Stability")
                .x(Axis.log())
                .sameScales()
                .add(PlotMark.line(spread, "samples", "nll")
                        .series("estimator")
                        .facet("repetitions")
                        .error("se"))
                .build();
    }

    private Figure spectra() {
        Table levels = keep(Table.of("levels", rows(28 * 36))
                .decimal("lateral", "°", 0, i -> 5 * (i / 28) - 90)
                .decimal("frequency", "Hz", 0, i -> 700 * Math.pow(1.127, i % 28))
                .decimal("level", "dB", 2, i -> 10 * Math.sin(i % 28 / 3.0 + i / 200.0))
                .build());
        return Figure.plot("spectra", "Spectra")
                .x(Axis.leftward())
                .y(Axis.log())
                .add(PlotMark.cells(levels, "lateral", "frequency", "level"))
                .build();
    }

    private Figure surface() {
        List<double[]> points = draws(120);
        Table surface = keep(Table.of("surface", points)
                .decimal("sigma_spectral", "dB", 2, z -> 8 * Math.exp(z[0]))
                .decimal("sigma_prior", "°", 2, z -> 30 * Math.exp(z[1] / 2))
                .decimal("nll", "", 2, z -> 200 + 30 * z[0] * z[0] + 5 * z[1] * z[1])
                .build());
        return Figure.plot("surface", "Surface")
                .x(Axis.log())
                .y(Axis.log())
                .add(PlotMark.surface(surface, "sigma_spectral", "sigma_prior", "nll"))
                .build();
    }

    private Figure corner() {
        Table draws = keep(Table.of("draws", draws(2000))
                .decimal("sigma_motor", "°", 3, z -> 12 + z[0])
                .decimal("sigma_spectral", "dB", 3, z -> 8 + z[1])
                .decimal("sigma_prior", "°", 3, z -> 30 * Math.exp(0.4 * (z[1] + z[2])))
                .build());
        return Figure.corner("corner", "Corner", draws, PARAMETERS).build();
    }

    private List<double[]> draws(int count) {
        return rows(count).stream()
                .map(i -> new double[] {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()})
                .toList();
    }

    private static List<Integer> rows(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private Table keep(Table table) {
        tables.add(table);
        return table;
    }
}
