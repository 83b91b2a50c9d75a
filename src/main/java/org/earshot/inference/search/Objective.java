package org.earshot.inference.search;

import java.util.List;
import org.earshot.model.Parameters;
import org.earshot.work.Plan;

/** The nll as a search sees it. All points of a round share their samples, so their differences are sharp. */
@FunctionalInterface
public interface Objective {
    /** The nll at each of some points around a centre. */
    Plan<double[]> round(Parameters centre, List<Parameters> points, SampleBudget budget);
}
