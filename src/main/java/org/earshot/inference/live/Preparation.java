package org.earshot.inference.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.earshot.cues.CueSet;
import org.earshot.inference.FitSettings;
import org.earshot.inference.design.Uninformed;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.posterior.sampling.TallyLattice;
import org.earshot.inference.posterior.sampling.TallyRecipe;
import org.earshot.inference.posterior.sampling.TargetTallies;
import org.earshot.model.Parameter;
import org.earshot.model.Parameters;
import org.earshot.model.Target;
import org.earshot.sampling.Noise;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.earshot.work.Plan;

/** The work that lets an experiment answer in milliseconds: the tallies of its targets at every point of the lattice. */
public final class Preparation {
    /** More would cost time and memory, and an adaptive design gains nothing from targets closer than about 13°. */
    private static final int MOST_SOUNDS = 200;

    private static final int FEWEST_EACH = 50;
    private static final int SAMPLES = 2048;

    /** Not the experiment's own, so that estimates depend on the trials alone. */
    private static final Noise NOISE = Noise.of(0, "live lattice");

    /** For a {@link ExperimentRules}. */
    public static final class Prepared {
        private final PreparedSounds repertoire;
        private final Map<PreparedSounds.Key, TallyLattice> alreadyPlayed;
        private final List<String> warnings;
        private final List<Parameter> uninformed;

        private Prepared(
                PreparedSounds repertoire,
                Map<PreparedSounds.Key, TallyLattice> alreadyPlayed,
                List<String> warnings,
                List<Parameter> uninformed) {
            this.uninformed = uninformed;
            this.repertoire = repertoire;
            this.alreadyPlayed = alreadyPlayed;
            this.warnings = warnings;
        }

        /** About the HRTFs and the targets. */
        public List<String> warnings() {
            return warnings;
        }

        /** The parameters whose intervals these targets and choices cannot narrow. */
        List<Parameter> uninformed() {
            return uninformed;
        }

        PreparedSounds repertoire() {
            return repertoire;
        }

        Map<PreparedSounds.Key, TallyLattice> alreadyPlayed() {
            return alreadyPlayed;
        }
    }

    private final Protocol protocol;
    private final CheckHrtfs.Result survey;
    private final List<Sound> pool;

    private Preparation(Protocol protocol, CheckHrtfs.Result survey, ExperimentState course) {
        this.protocol = protocol;
        this.survey = survey;
        List<Sound> sounds = protocol.design().adaptation() == null
                ? new FixedList(protocol, survey.measured())
                        .sounds().stream().distinct().limit(MOST_SOUNDS).toList()
                : spreadPool(protocol.design().adaptation());
        // A finished experiment chooses no more targets, but a lattice needs one.
        this.pool = course.ending().isPresent() ? sounds.subList(0, 1) : sounds;
    }

    /** Its progress is the share of the sampling that is done. The trials so far get their tallies too. */
    public static Plan<Prepared> plan(Protocol protocol, ExperimentState course) {
        CheckHrtfs survey = new CheckHrtfs(
                protocol.hrtfName(),
                protocol.observer(),
                protocol.stimuli(),
                protocol.design().listed());
        return Plan.run(survey).then(found -> new Preparation(protocol, found, course).sample(course));
    }

    static TallyRecipe recipe(Protocol protocol, List<CueSet> measured, List<PreparedSounds.Key> keys) {
        LiveLattice lattice = LiveLattice.of(protocol.observer());
        return new TallyRecipe(
                protocol.observer(),
                keys.stream()
                        .map(key -> measured.get(key.stimulus()).values()[key.direction()])
                        .toList(),
                Parameters.DEFAULT,
                lattice.spectral().values(),
                lattice.prior().values(),
                SAMPLES,
                NOISE);
    }

    private Plan<Prepared> sample(ExperimentState course) {
        List<PreparedSounds.Key> pooled = pool.stream().map(this::key).toList();
        List<PreparedSounds.Key> keys = Stream.concat(
                        pooled.stream(), course.counted().stream().map(trial -> key(trial.sound())))
                .distinct()
                .toList();
        return recipe(protocol, survey.measured(), keys).plan().then(all -> {
            Map<PreparedSounds.Key, TallyLattice> designed = new HashMap<>();
            Map<PreparedSounds.Key, TallyLattice> others = new LinkedHashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                (pooled.contains(keys.get(i)) ? designed : others).put(keys.get(i), only(all, i));
            }
            List<TargetTallies> candidates = protocol.design().adaptation() == null
                    ? List.of()
                    : pooled.stream()
                            .map(key -> all.targets().get(keys.indexOf(key)))
                            .toList();
            return PredictPolarAngles.plan(all.aims(), candidates)
                    .then(predictions -> uninformed(course)
                            .map(uninformed -> new Prepared(
                                    new PreparedSounds(survey.measured(), pool, designed, predictions),
                                    others,
                                    warnings(uninformed),
                                    uninformed)));
        });
    }

    /** A finished experiment's pool is no longer its design. */
    private Plan<List<Parameter>> uninformed(ExperimentState course) {
        Directions unanswered = Directions.of(List.of(Direction.FRONT));
        List<Target> targets = pool.stream()
                .map(this::key)
                .map(key -> new Target(
                        survey.measured().get(key.stimulus()).values()[key.direction()],
                        new int[1],
                        unanswered,
                        new float[0][]))
                .toList();
        return Uninformed.among(
                course.ending().isPresent() ? List.of() : FitSettings.USUAL,
                Parameters.DEFAULT.with(Parameter.LAPSE, protocol.lapse()),
                protocol.observer(),
                targets);
    }

    private List<String> warnings(List<Parameter> uninformed) {
        return Stream.concat(
                        survey.warnings().stream(),
                        uninformed.stream()
                                .map(parameter -> "these targets and choices cannot inform " + parameter.word()
                                        + ", so its interval says little, and the stop ratio does not wait for it"))
                .toList();
    }

    private PreparedSounds.Key key(Sound sound) {
        return PreparedSounds.Key.of(sound, survey.measured());
    }

    private static TallyLattice only(TallyLattice all, int target) {
        return new TallyLattice(
                all.sigmaSpectral(),
                all.sigmaPrior(),
                all.aims(),
                all.samples(),
                List.of(all.targets().get(target)));
    }

    private List<Sound> spreadPool(ExperimentDesign.Adaptation adaptation) {
        ExperimentDesign design = protocol.design();
        int conditions = protocol.stimuli().size();
        List<Sound> sounds = new ArrayList<>();
        for (int stimulus = 0; stimulus < conditions; stimulus++) {
            Directions offered = Objects.requireNonNullElse(
                    design.listed(), survey.measured().get(stimulus).directions());
            for (Direction direction : adaptiveTargets(protocol, adaptation, offered)) {
                sounds.add(new Sound(stimulus, direction));
            }
        }
        return sounds;
    }

    /**
     * Those of a stimulus's directions among which an adaptive design chooses.
     *
     * @throws org.earshot.problem.InputException if they are too few for the trials at this many repeats
     */
    public static List<Direction> adaptiveTargets(
            Protocol protocol, ExperimentDesign.Adaptation adaptation, Directions offered) {
        int conditions = protocol.stimuli().size();
        List<Direction> chosen = spread(offered, Math.max(FEWEST_EACH, MOST_SOUNDS / conditions));
        adaptation.cap(protocol.design().trialsEach(conditions), chosen.size());
        return chosen;
    }

    /** At most this many distinct directions, each as far as it can be from those before, starting at the front. */
    static List<Direction> spread(Directions offered, int most) {
        List<Direction> chosen = new ArrayList<>();
        double[] closeness = new double[offered.size()];
        Arrays.fill(closeness, -1);
        int next = offered.nearest(Direction.FRONT);
        while (chosen.size() < most && closeness[next] < 1 - 1e-9) {
            Direction direction = offered.get(next);
            chosen.add(direction);
            Arrays.setAll(closeness, i -> Math.max(closeness[i], offered.dot(i, direction)));
            for (int i = 0; i < closeness.length; i++) {
                next = closeness[i] < closeness[next] ? i : next;
            }
        }
        return chosen;
    }
}
