package org.earshot.cues;

import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Has a worker take the cues, and send them back whole. */
public record TakeCues(MeasuredCues cues) implements Task<CueSet> {
    @Override
    public CueSet run(Workspace workspace) {
        return workspace.get(cues);
    }

    @Override
    public Class<CueSet> resultType() {
        return CueSet.class;
    }
}
