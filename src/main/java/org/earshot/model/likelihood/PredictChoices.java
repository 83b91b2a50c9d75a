package org.earshot.model.likelihood;

import java.util.Objects;
import java.util.stream.IntStream;
import org.earshot.model.Parameters;
import org.earshot.model.ResponseSet;
import org.earshot.model.Subject;
import org.earshot.model.estimates.Estimates;
import org.earshot.model.pointing.PointingFromGrid;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/**
 * The confusion matrix that a listener who chooses among a set is expected to give.
 *
 * @param rowOf each trial's row of the matrix
 * @param columnOf each choice's column
 */
public record PredictChoices(Subject subject, Parameters parameters, int[] rowOf, int[] columnOf)
        implements Task<double[][]> {
    private static final int SAMPLES = 8192;

    /** The expected number of trials, by row and then by column. */
    @Override
    public double[][] run(Workspace workspace) {
        ResponseSet set = Objects.requireNonNull(subject.observer().responses());
        PointingFromGrid pointing = new PointingFromGrid(
                subject.observer().learn(subject.hrtfName(), workspace).prior().grid(), parameters, set);
        double[][] expected = new double[IntStream.of(rowOf).max().orElseThrow() + 1]
                [IntStream.of(columnOf).max().orElseThrow() + 1];
        Estimates.forEach(subject, parameters, SAMPLES, workspace, (target, shares) -> {
            double[] probabilities = pointing.densities(set.directions(), shares.cells(), shares.shares());
            for (int trial : target.trials()) {
                for (int choice = 0; choice < probabilities.length; choice++) {
                    expected[rowOf[trial]][columnOf[choice]] += probabilities[choice];
                }
            }
        });
        return expected;
    }

    @Override
    public Class<double[][]> resultType() {
        return double[][].class;
    }
}
