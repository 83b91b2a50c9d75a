package org.earshot.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.inference.search.SearchScale;
import org.earshot.model.Observer;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.model.likelihood.SmoothLikelihood;
import org.earshot.sampling.ArrayMath;
import org.earshot.sampling.Noise;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How well the trials pin the fitted parameters down. The Fisher information is taken as Σ sᵢsᵢᵀ over the trials, with sᵢ
 * the slopes of trial i's log density along the scales; its inverse is roughly their covariance. That is good enough to
 * warn by, and no interval is made from it. Parameters on a bound count as held.
 */
record MeasureUncertainty(
        Observer observer, List<Target> targets, Parameters point, List<SearchScale> scales, Noise noise, int samples)
        implements Task<MeasureUncertainty.Result> {
    /** Either way along a scale: long enough to show above the sampling noise. */
    private static final double SAMPLED_STEP = 0.2;

    private static final double SMOOTH_STEP = 1e-4;

    /** @param covariance of the places of these parameters */
    record Result(List<Parameter> parameters, double[][] covariance) {
        double deviation(int i) {
            return Math.sqrt(covariance[i][i]);
        }

        double correlation(int i, int k) {
            return covariance[i][k] / (deviation(i) * deviation(k));
        }
    }

    @Override
    public Result run(Workspace workspace) {
        List<SearchScale> loose = scales.stream()
                .filter(scale -> point.get(scale.parameter()) > scale.least()
                        && point.get(scale.parameter()) < scale.parameter().upper())
                .toList();
        if (loose.isEmpty()) {
            return new Result(List.of(), new double[0][]);
        }
        List<double[]> slopes = slopes(loose, workspace);
        DMatrixRMaj information = new DMatrixRMaj(loose.size(), loose.size());
        for (int i = 0; i < loose.size(); i++) {
            for (int k = 0; k < loose.size(); k++) {
                information.set(i, k, ArrayMath.dot(slopes.get(i), slopes.get(k), slopes.get(i).length));
            }
            // Even without trials, a parameter is no more uncertain than an even spread over its bounds.
            double range = loose.get(i).upper() - loose.get(i).lower();
            information.add(i, i, 12 / (range * range));
        }
        CommonOps_DDRM.invert(information);
        return new Result(loose.stream().map(SearchScale::parameter).toList(), information.get2DData());
    }

    private List<double[]> slopes(List<SearchScale> loose, Workspace workspace) {
        List<Parameters> sampled = new ArrayList<>(List.of(point));
        for (SearchScale scale : loose) {
            if (!SmoothLikelihood.covers(observer, scale.parameter())) {
                sampled.add(scale.set(point, scale.place(point) - SAMPLED_STEP));
                sampled.add(scale.set(point, scale.place(point) + SAMPLED_STEP));
            }
        }
        List<SmoothLikelihood> likelihoods =
                SmoothLikelihood.around(observer, targets, sampled, noise, samples, workspace);
        double[] here = likelihoods.get(0).logDensities(point);
        List<double[]> slopes = new ArrayList<>();
        int next = 1;
        for (SearchScale scale : loose) {
            boolean smooth = SmoothLikelihood.covers(observer, scale.parameter());
            Parameters from = smooth ? point : sampled.get(next);
            Parameters to = smooth ? scale.set(point, scale.place(point) + SMOOTH_STEP) : sampled.get(next + 1);
            double[] before = smooth ? here : likelihoods.get(next++).logDensities(from);
            double[] after = likelihoods.get(smooth ? 0 : next++).logDensities(to);
            double length = scale.place(to) - scale.place(from);
            slopes.add(IntStream.range(0, here.length)
                    .mapToDouble(trial -> (after[trial] - before[trial]) / length)
                    .toArray());
        }
        return slopes;
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
