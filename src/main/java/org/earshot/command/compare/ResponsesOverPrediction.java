package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.report.Axis;
import org.earshot.report.Figure;
import org.earshot.report.PlotMark;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.study.check.PredictiveCheck.Result;
import org.earshot.study.check.ResponseAngle;
import org.earshot.study.check.ResponseCounts.Band;
import org.earshot.table.Column;
import org.earshot.table.Table;

/** Each listener's responses against their targets, and where their model listener's fall. */
record ResponsesOverPrediction(Table observed, Table predicted) {
    private static final String ANGLE = "angle";

    private record Response(Listener listener, ResponseAngle angle, TargetAndResponse trial) {}

    private record Predicted(Listener listener, String variant, Band band) {}

    static ResponsesOverPrediction of(Listeners listeners, VariantRows<Result> rows, Cutoffs cutoffs) {
        List<Response> responses = new ArrayList<>();
        List<Predicted> bands = new ArrayList<>();
        for (int place = 0; place < listeners.all().size(); place++) {
            Listener listener = listeners.all().get(place);
            int before = bands.size();
            for (int variant = 0; variant < rows.variants().size(); variant++) {
                ListenerRow<Result> row = rows.rows().get(variant).get(place);
                String name = rows.variants().get(variant).name();
                if (row.result() != null) {
                    row.result().bands().forEach(band -> bands.add(new Predicted(listener, name, band)));
                }
            }
            if (bands.size() > before) {
                for (ResponseAngle angle : ResponseAngle.values()) {
                    listener.pointings().stream()
                            .filter(trial -> angle.covers(trial.target(), cutoffs))
                            .forEach(trial -> responses.add(new Response(listener, angle, trial)));
                }
            }
        }
        return new ResponsesOverPrediction(
                listeners
                        .addColumns(Table.of("responses_observed", responses), Response::listener)
                        .text(ANGLE, one -> one.angle.word())
                        .decimal("target", "°", 1, one -> one.angle.of(one.trial.target()))
                        .decimal("response", "°", 1, one -> one.angle.of(one.trial.response()))
                        .build(),
                listeners
                        .addColumns(Table.of("responses_predicted", bands), Predicted::listener)
                        .text("variant", Predicted::variant)
                        .text(ANGLE, one -> one.band.angle().word())
                        .decimal("target", "°", 1, one -> one.band.target())
                        .decimal("response", "°", 1, one -> one.band.median())
                        .decimal("lower", "°", 1, one -> one.band.lower())
                        .decimal("upper", "°", 1, one -> one.band.upper())
                        .build());
    }

    Figure figure() {
        String[] whose = observed.columns().stream()
                .map(Column::name)
                .limit(observed.columns().size() - 3L)
                .toArray(String[]::new);
        return Figure.plot("responses", "Responses against targets, over the prediction")
                .caption("Each point is a trial. The line is the model listener's median response, and the band holds"
                        + " 90% of them. Polar angles are of targets near the median plane: 0° is the front, 90° above"
                        + " and 180° behind.")
                .choose(whose)
                .x(Axis.linear().titled("Target"))
                .y(Axis.linear().titled("Response"))
                .identity()
                .add(PlotMark.line(predicted, "target", "response")
                        .interval("lower", "upper")
                        .series("variant")
                        .facet(ANGLE))
                .add(PlotMark.points(observed, "target", "response")
                        .faint()
                        .label("observed")
                        .facet(ANGLE))
                .build();
    }
}
