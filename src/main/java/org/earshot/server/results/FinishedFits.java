package org.earshot.server.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.earshot.runtime.RunEvent.FitterId;

/**
 * All that is needed to make a run's details: what it was asked, and which stored fits answered. Fits are found by
 * participant and variant, since a later release may give the same request other keys.
 */
public record FinishedFits(String kind, ObjectNode request, List<FitterId> fits) {
    FinishedFits only(String participant) {
        return new FinishedFits(
                kind,
                request,
                fits.stream()
                        .filter(fit -> fit.participant().equals(participant))
                        .toList());
    }
}
