package org.earshot.model;

import java.util.ArrayList;
import java.util.List;
import org.earshot.cues.CueSet;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.cues.StimulusCues;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The HRTF that a sound is played through, as a listener hears it.
 *
 * @param cues null for {@link #WITHOUT_HRTF}
 */
public record Stimulus(String name, @Nullable StimulusCues cues) {
    /** For a {@link MixtureObserver}: in place of cues, a target has its own x, y and z. */
    public static final Stimulus WITHOUT_HRTF = new Stimulus("", null);

    /** A target further than this from every measured direction, in degrees, gets a warning. */
    private static final double FAR = 10;

    /**
     * What some directions sound like.
     *
     * @param nearest the measured direction that stands in for each
     */
    public record Heard(CueSet measured, int[] nearest, List<String> warnings) {
        public double[] cues(int target) {
            return measured.values()[nearest[target]];
        }
    }

    /** @param own the listener's own cues, with the source if there is one */
    public static Stimulus of(NamedFile played, MeasuredCues own, Level level) {
        return new Stimulus(played.name(), new StimulusCues(own, played.hash(), level));
    }

    public CueSet measured(Workspace workspace) {
        if (cues == null) {
            throw new InputException("there are no measured directions without an HRTF; give the targets as a table");
        }
        return new NamedFile(name, cues.stimulusHash()).naming(() -> workspace.get(cues));
    }

    public Heard hear(Directions targets, Workspace workspace) {
        if (cues == null) {
            return asDirections(targets);
        }
        CueSet measured = measured(workspace);
        int[] nearest = new int[targets.size()];
        int far = 0;
        double widest = 0;
        Direction furthest = Direction.FRONT;
        for (int i = 0; i < nearest.length; i++) {
            Direction target = targets.get(i);
            nearest[i] = measured.directions().nearest(target);
            double angle = target.angleTo(measured.directions().get(nearest[i]));
            far += angle > FAR + Direction.SLACK ? 1 : 0;
            if (angle > widest) {
                widest = angle;
                furthest = target;
            }
        }
        List<String> warnings = new ArrayList<>(measured.warnings());
        if (far > 0) {
            warnings.add(far + " of " + nearest.length + " targets are over " + Numbers.brief(FAR)
                    + "° from any measured direction and take the cues of the nearest; the furthest, at azimuth "
                    + Numbers.fixed(furthest.azimuth(), 0) + "° and elevation " + Numbers.fixed(furthest.elevation(), 0)
                    + "°, is " + Numbers.fixed(widest, 0) + "° away");
        }
        return new Heard(
                measured,
                nearest,
                warnings.stream().map(warning -> name + ": " + warning).toList());
    }

    private static Heard asDirections(Directions targets) {
        int[] groups = targets.groups();
        Directions distinct = targets.distinct();
        double[][] places = distinct.toList().stream()
                .map(target -> new double[] {target.x(), target.y(), target.z()})
                .toArray(double[][]::new);
        return new Heard(new CueSet(distinct, places, new double[0], List.of()), groups, List.of());
    }
}
