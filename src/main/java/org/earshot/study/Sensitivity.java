package org.earshot.study;

import java.util.List;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.StoredAs;

/** The first stage of a listener's fit again, under each of nine assumptions about binaural noise. */
@StoredAs("org.earshot.study.Sensitivity")
public record Sensitivity(String participant, String variant, Subject subject, Parameters middle, Cutoffs cutoffs)
        implements Algorithm<Sensitivity.Result> {
    /** The place of the unchanged parameters in the grid. */
    public static final int MIDDLE = 4;

    private static final List<Double> ITD_FACTORS = List.of(0.5, 1.0, 1.5);
    private static final List<Double> ILD_FACTORS = List.of(0.75, 1.0, 1.25);

    /** @param conditions in the order of {@link #around} */
    public record Result(List<AssumeBinauralNoise.Result> conditions, List<String> warnings) {}

    /** The 3 × 3 grid of Barumerli et al. (2026), with these parameters in the middle. */
    public static List<Parameters> around(Parameters middle) {
        return ITD_FACTORS.stream()
                .flatMap(itd -> ILD_FACTORS.stream()
                        .map(ild -> middle.with(Parameter.SIGMA_ITD, itd * middle.get(Parameter.SIGMA_ITD))
                                .with(Parameter.SIGMA_ILD, ild * middle.get(Parameter.SIGMA_ILD))))
                .toList();
    }

    @Override
    public Plan<Result> plan() {
        return Plan.run(subject)
                .then(prepared -> new ProgressSpan("fitting motor noise", 0.3, 1)
                        .all(around(middle).stream()
                                .map(parameters -> Plan.run(new AssumeBinauralNoise(subject, parameters, cutoffs)))
                                .toList())
                        .map(conditions -> new Result(conditions, prepared.warnings())));
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }
}
