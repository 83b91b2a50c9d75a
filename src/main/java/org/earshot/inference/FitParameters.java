package org.earshot.inference;

import org.earshot.model.Parameters;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.StoredAs;

/** The parameters that a fit finds, without the sampling that its own nll and its diagnosis would take. */
@StoredAs("FitParameters")
public record FitParameters(Fit fit) implements Algorithm<FitParameters.Result> {
    /** @param settled false if the search ran out of rounds */
    public record Result(Parameters parameters, boolean settled) {
        public static Result of(FitResult whole) {
            return new Result(whole.parameters(), !whole.warnings().contains(Diagnosis.UNSETTLED));
        }
    }

    @Override
    public Plan<Result> plan() {
        return fit.search().map(found -> new Result(found.parameters(), found.settled()));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public String participant() {
        return fit.participant();
    }

    @Override
    public String variant() {
        return fit.variant();
    }
}
