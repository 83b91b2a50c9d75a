package org.earshot.inference.posterior.importance;

import java.util.Arrays;
import java.util.List;
import org.earshot.inference.posterior.lattice.LatticeAxis;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.sampling.ArrayMath;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/**
 * The first {@link ApproximateLikelihood}: a normal one, whose precision is the Fisher information Σ sᵢsᵢᵀ, with sᵢ the
 * slopes of trial i's log density.
 *
 * @param slopes by axis, then by trial
 */
record GuessLikelihood(List<ParameterPrior> priors, double[] anchor, double[][] slopes)
        implements Task<ApproximateLikelihood> {
    /** Slopes at one point say little of places that are further than about 1 from it. */
    private static final double LEAST_PRECISION = 1;

    @Override
    public ApproximateLikelihood run(Workspace workspace) {
        DMatrixRMaj byTrial = new DMatrixRMaj(slopes);
        DMatrixRMaj factor = CommonOps_DDRM.multTransB(byTrial, byTrial, null);
        CommonOps_DDRM.addEquals(factor, LEAST_PRECISION, CommonOps_DDRM.identity(anchor.length));
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(false);
        cholesky.decompose(factor);
        DMatrixRMaj upper = cholesky.getT(null);
        // The slope of the whole is −Aᵀb.
        double[] offsets = CommonOps_DDRM.sumRows(byTrial, null).data;
        Arrays.setAll(offsets, axis -> -offsets[axis]);
        TriangularSolver_DDRM.solveL(CommonOps_DDRM.transpose(upper, null).data, offsets, anchor.length);
        List<LatticeAxis> limits = priors.stream()
                .map(prior -> LatticeAxis.between(prior.lowest(), prior.highest()))
                .toList();
        return new ApproximateLikelihood(
                limits,
                limits,
                anchor,
                new double[anchor.length],
                upper.get2DData(),
                offsets,
                ArrayMath.dot(offsets, offsets, offsets.length) / 2);
    }

    @Override
    public Class<ApproximateLikelihood> resultType() {
        return ApproximateLikelihood.class;
    }
}
