package org.earshot.command.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.inference.Fit;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.likelihood.PredictChoices;
import org.earshot.problem.Numbers;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.table.Table;
import org.earshot.work.Plan;

/** How often a listener who chooses among a set gave each response to each target, as observed and as predicted. */
public final class ConfusionMatrix {
    /** More directions than this are pooled, since a figure could not show them. */
    private static final int MOST_SHOWN = 36;

    /** One number of a matrix. */
    public record Cell(ConfusionMatrix matrix, String kind, int target, int response, double trials) {}

    private final Fit fit;
    private final Parameters parameters;
    private final ResponseSet set;
    private final Directions targets;
    private final Directions responses;
    private final int[] rowOf;
    private final int[] played;
    private final boolean horizontal;

    /** @param fit of a listener who chooses among a set; it names them, and is not run */
    public ConfusionMatrix(Fit fit, Parameters parameters) {
        this.fit = fit;
        this.parameters = parameters;
        set = Objects.requireNonNull(fit.subject().observer().responses());
        Directions heard = fit.subject().trials().targets();
        targets = shown(ResponseSet.of(heard));
        responses = shown(set);
        rowOf = nearest(targets, heard);
        played = new int[targets.size()];
        IntStream.of(rowOf).forEach(row -> played[row]++);
        horizontal = allIn(Direction::elevation, targets) && allIn(Direction::elevation, responses);
    }

    /** How many {@link #cells} it has. */
    public int size() {
        return 2 * targets.size() * responses.size();
    }

    /** The observed ones, then the predicted. */
    public Plan<List<Cell>> cells() {
        int[] columnOf = nearest(responses, set.directions());
        int[] chosen = nearest(set.directions(), fit.subject().trials().responses());
        double[][] observed = new double[targets.size()][responses.size()];
        for (int trial = 0; trial < chosen.length; trial++) {
            observed[rowOf[trial]][columnOf[chosen[trial]]]++;
        }
        return Plan.run(new PredictChoices(fit.subject(), parameters, rowOf, columnOf))
                .map(expected -> Stream.concat(cells("observed", observed), cells("predicted", expected))
                        .toList());
    }

    /** The table {@code confusions}, from the cells of any number of matrices. */
    public static Table table(List<List<Cell>> matrices) {
        return Table.of("confusions", matrices.stream().flatMap(List::stream).toList())
                .text("participant", cell -> cell.matrix.fit.participant())
                .text("variant", cell -> cell.matrix.fit.variant())
                .text("matrix", Cell::kind)
                .text("target", cell -> cell.matrix.label(cell.matrix.targets.get(cell.target)))
                .text("response", cell -> cell.matrix.label(cell.matrix.responses.get(cell.response)))
                .decimal("trials", "", 2, Cell::trials)
                .decimal("share", "%", 0, cell -> 100 * cell.trials / cell.matrix.played[cell.target])
                .build();
    }

    public static Figure figure(Table confusions) {
        return Figure.plot("confusions", "Observed and predicted confusions")
                .caption(
                        "The percentage of each target's trials that got each response. Directions are azimuths, positive to the"
                                + " left, and then elevations unless all are 0. More than " + MOST_SHOWN
                                + " directions are pooled.")
                .choose("participant", "variant")
                .sameScales()
                .add(PlotMark.cells(confusions, "response", "target", "share").facet("matrix"))
                .build();
    }

    private Stream<Cell> cells(String kind, double[][] trials) {
        return IntStream.range(0, targets.size())
                .boxed()
                .flatMap(row -> IntStream.range(0, responses.size())
                        .mapToObj(column -> new Cell(this, kind, row, column, trials[row][column])));
    }

    /** Neighbours stand side by side: around the median plane if all are in it, and otherwise ring by ring. */
    private static Directions shown(ResponseSet all) {
        int step = (all.size() + MOST_SHOWN - 1) / MOST_SHOWN;
        List<Direction> ordered = all.members().stream()
                .sorted(
                        allIn(Direction::lateral, all.directions()) && !allIn(Direction::elevation, all.directions())
                                ? Comparator.comparingDouble(Direction::polar)
                                : Comparator.comparingDouble((Direction direction) -> Math.rint(direction.elevation()))
                                        .thenComparingDouble(direction -> -signedAzimuth(direction)))
                .toList();
        return Directions.of(IntStream.iterate(0, i -> i < ordered.size(), i -> i + step)
                .mapToObj(ordered::get)
                .toList());
    }

    private static boolean allIn(ToDoubleFunction<Direction> angleFromPlane, Directions directions) {
        return directions.toList().stream()
                .allMatch(direction -> Math.abs(angleFromPlane.applyAsDouble(direction)) < Direction.SLACK);
    }

    private static int[] nearest(Directions places, Directions directions) {
        return directions.toList().stream().mapToInt(places::nearest).toArray();
    }

    private static double signedAzimuth(Direction direction) {
        return direction.azimuth() > 180 + Direction.SLACK ? direction.azimuth() - 360 : direction.azimuth();
    }

    private String label(Direction direction) {
        return degrees(signedAzimuth(direction)) + (horizontal ? "" : ", " + degrees(direction.elevation()));
    }

    private static String degrees(double angle) {
        return Numbers.brief(Math.round(10 * angle) / 10.0) + "°";
    }
}
