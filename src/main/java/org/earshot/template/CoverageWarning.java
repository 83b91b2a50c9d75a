package org.earshot.template;

import java.util.Optional;
import org.earshot.problem.InputException;
import org.earshot.sphere.Directions;

/** Says ahead of any run that an HRTF's directions carry no template, or one with gaps. Its cues can still be taken. */
public final class CoverageWarning {
    private CoverageWarning() {}

    public static Optional<String> of(Directions measured) {
        try {
            Coverage.require(measured);
            return Gap.forInterpolation(measured, Directions.fibonacci(GridChoice.DEFAULT.size()));
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }
}
