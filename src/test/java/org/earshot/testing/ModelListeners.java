package org.earshot.testing;

import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.model.Observer;
import org.earshot.model.Parameters;
import org.earshot.model.Simulation;
import org.earshot.model.Stimulus;
import org.earshot.model.Subject;
import org.earshot.model.Trials;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Directions;
import org.earshot.sphere.PaperTargets;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.NamedFile;

/** Model listeners who answer the paper's 33 targets through their own ears. */
public final class ModelListeners {
    private ModelListeners() {}

    public static Subject listener(NamedFile hrtf, Parameters truth, int repetitions, long seed) {
        Observer observer = Observer.of(TemplateRecipe.of(hrtf.hash(), Interpolation.SHMAX));
        Stimulus stimulus = Stimulus.of(hrtf, MeasuredCues.of(hrtf.hash()), Level.MEAN);
        Simulation simulation = new Simulation(
                hrtf.name(),
                observer,
                stimulus,
                truth,
                Directions.of(PaperTargets.all()),
                repetitions,
                Noise.of(seed, "simulated listener"));
        return new Subject(
                hrtf.name(), observer, Trials.of(stimulus, simulation.pointings(simulation.run(TestWorkspace.SHARED))));
    }
}
