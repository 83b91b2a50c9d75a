package org.earshot.command.compare;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.statistics.Mean;
import org.earshot.study.Comparison;
import org.earshot.study.Comparison.Differences;
import org.earshot.study.CrossValidation;
import org.earshot.study.Lead;

/** The held-out nll per trial, of the listeners who were cross-validated under every variant. Each counts alike. */
final class HeldOutScores {
    /** By listener, then by variant. */
    private final List<List<CrossValidation.Result>> results;

    private final Comparison perTrial;

    HeldOutScores(VariantRows<Assessment> rows) {
        results = rows.complete().stream()
                .map(listener -> IntStream.range(0, rows.variants().size())
                        .mapToObj(variant ->
                                rows.result(listener, variant).heldOut().result())
                        .toList())
                .filter(own -> own.stream().noneMatch(CrossValidation.Result::isMissing))
                .toList();
        perTrial = new Comparison(
                rows.variants().size(),
                results.stream()
                        .map(own -> own.stream()
                                .map(CrossValidation.Result::perTrial)
                                .toList())
                        .toList());
    }

    int listeners() {
        return results.size();
    }

    Comparison perTrial() {
        return perTrial;
    }

    /** The variant's own values: its differences to 0. */
    Differences of(int variant) {
        return new Differences(
                perTrial.scores().stream().map(own -> own.get(variant)).toList());
    }

    /** Its differences to the variant that is best on average. */
    Differences behind(int variant) {
        return perTrial.to(perTrial.winner(), variant);
    }

    Lead lead(int leader, int rival) {
        return Lead.heldOut(results.stream()
                .map(own -> Mean.of(IntStream.range(0, own.get(leader).nlls().length)
                        .mapToDouble(trial ->
                                own.get(rival).nlls()[trial] - own.get(leader).nlls()[trial])
                        .toArray()))
                .toList());
    }
}
