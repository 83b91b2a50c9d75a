package org.earshot.model;

import org.earshot.sphere.Directions;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** The directions that a stimulus can be played from. */
public record MeasuredDirections(Stimulus stimulus) implements Task<Directions> {
    @Override
    public Directions run(Workspace workspace) {
        return stimulus.measured(workspace).directions();
    }

    @Override
    public Class<Directions> resultType() {
        return Directions.class;
    }
}
