package org.earshot.command.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.ListenerRow;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.command.options.ModelKind;
import org.earshot.command.options.ModelOptions;
import org.earshot.command.options.ParameterOptions;
import org.earshot.command.options.SamplingOptions;
import org.earshot.inference.Accuracy;
import org.earshot.inference.design.Uninformed;
import org.earshot.inference.group.GroupModel;
import org.earshot.inference.group.GroupPosterior;
import org.earshot.inference.posterior.Draws;
import org.earshot.inference.posterior.ListenerPosterior;
import org.earshot.inference.posterior.Posterior;
import org.earshot.inference.posterior.PosteriorSettings;
import org.earshot.inference.posterior.importance.ImportancePosterior;
import org.earshot.inference.posterior.lattice.ParameterPrior;
import org.earshot.model.Parameter;
import org.earshot.model.Quantity;
import org.earshot.model.Subject;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.Numbers;
import org.earshot.template.Interpolation;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/**
 * The options of {@code posterior}, but for those that name the trials and HRTFs, and what the user chose.
 *
 * @param settings those of each listener's own posterior, which in a group has the widest priors
 * @param priors as the user stated them; in a group they are those of its means
 * @param uninformed those that were to be free, but that no listener's design can inform
 */
public record PosteriorOptions(
        ModelOptions model,
        PosteriorSettings settings,
        List<ParameterPrior> priors,
        boolean group,
        double spreadScale,
        int draws,
        int mostThinning,
        List<String> warnings,
        List<Parameter> uninformed) {
    static final Option<Boolean> GROUP = Option.toggle(
            "group", "A hierarchical model of all listeners: means, spreads, and ratios between the values of --by.");
    private static final Option<String> FREE = Option.of(
                    FitOptions.FREE.name(),
                    "More parameters to integrate over. Spectral noise, prior width and motor noise are free unless given.",
                    FitOptions.FREE.type())
            .with(Trait.MANY);
    private static final Option<Double> SPREAD_PRIOR = Option.real(
                    "spread_prior",
                    0.01,
                    10,
                    "With --group, the scale of the half-normal prior on how much listeners' log values differ.")
            .byDefault(Numbers.brief(GroupModel.DEFAULT_SPREAD_SCALE))
            .with(Trait.ADVANCED);
    private static final Option<Double> TOLERANCE = Option.real(
                    "tolerance",
                    0.002,
                    1,
                    "Refines until the numerical error of medians and ends is at most this share of their interval.")
            .byDefault(Numbers.brief(PosteriorSettings.DEFAULT_TOLERANCE));
    private static final Option<Integer> MAX_THINNING = Option.whole(
                    "max_thinning",
                    1,
                    1024,
                    "With --group, chains that mixed poorly go on until they are at most this many times as long.")
            .byDefault("16")
            .with(Trait.ADVANCED);
    private static final int USUAL_DRAWS = 500;
    private static final Option<Integer> DRAWS = Option.whole(
                    "draws",
                    20,
                    10_000,
                    "Draws in each of the " + Draws.CHAINS + " chains of --group and posterior.nc.")
            .byDefault(String.valueOf(USUAL_DRAWS))
            .with(Trait.ADVANCED);

    static final List<Option<?>> ALL = Stream.<List<Option<?>>>of(
                    List.of(GROUP, StatedPriors.PRIORS, FREE, TOLERANCE, SPREAD_PRIOR, DRAWS, MAX_THINNING),
                    ModelOptions.ALL,
                    ParameterOptions.ALL,
                    SamplingOptions.ALL)
            .flatMap(List::stream)
            .toList();

    static PosteriorOptions read(Arguments arguments, Workspace workspace) {
        FitOptions fit = FitOptions.read(arguments, workspace);
        PosteriorSettings widest = PosteriorSettings.like(fit.settings()).withTolerance(arguments.get(TOLERANCE));
        boolean group = arguments.get(GROUP);
        if (arguments.has(SPREAD_PRIOR) && !group) {
            throw SPREAD_PRIOR.refuse("does nothing without --group; add that, or leave this out");
        }
        List<String> warnings = new ArrayList<>();
        List<ParameterPrior> priors = StatedPriors.read(arguments, widest.priors(), warnings::add);
        return new PosteriorOptions(
                fit.model(),
                group ? widest : widest.withPriors(priors),
                priors,
                group,
                arguments.get(SPREAD_PRIOR),
                arguments.get(DRAWS),
                arguments.get(MAX_THINNING),
                warnings,
                List.of());
    }

    /** Over what a fit would search, with every option of its own at the default. */
    public static PosteriorOptions usual(FitOptions fit) {
        PosteriorSettings widest = PosteriorSettings.like(fit.settings());
        return new PosteriorOptions(
                fit.model(),
                widest,
                widest.priors(),
                false,
                GroupModel.DEFAULT_SPREAD_SCALE,
                USUAL_DRAWS,
                1,
                List.of(),
                List.of());
    }

    /** @throws org.earshot.problem.InputException if the listener has a problem */
    Plan<ListenerPosterior> posterior(Listener listener, Interpolation interpolation) {
        return posterior(
                listener.participant(), variant(listener, interpolation), model.subject(listener, interpolation));
    }

    /** Has a fitter find it, on a lattice where one will do. */
    public Plan<ListenerPosterior> posterior(String participant, String variant, Subject subject) {
        return Posterior.serves(subject.observer(), settings)
                ? Plan.child(new Posterior(participant, variant, subject, settings))
                        .map(result -> result)
                : Plan.child(new ImportancePosterior(participant, variant, subject, settings))
                        .map(result -> result);
    }

    String variant(Listener listener, Interpolation interpolation) {
        return ListenerRow.variant(listener, model.label(interpolation));
    }

    private boolean isOnLattice() {
        return Posterior.serves(model.observer(ModelKind.NO_HRTF, Interpolation.SHMAX), settings);
    }

    /** These without the parameters that no listener's design can inform. Listeners share their parameters, as a group needs. */
    Plan<PosteriorOptions> holdingUninformed(Listeners listeners) {
        if (!model.responses().areChoices()) {
            return Plan.done(this);
        }
        List<Parameter> free = settings.free().stream().map(Quantity::parameter).toList();
        Interpolation interpolation = model.templates().interpolations().get(0);
        return Plan.each(
                        listeners.all(),
                        listener -> Plan.done(listener)
                                .map(own -> model.subject(own, interpolation))
                                .then(subject -> Plan.run(subject)
                                        .then(prepared -> Uninformed.among(
                                                free, settings.fixed(), subject.observer(), prepared.targets())))
                                // One who fails has no say, and their row will give the reason.
                                .recover(failure -> free))
                .map(each -> holding(free.stream()
                        .filter(parameter -> each.stream().allMatch(own -> own.contains(parameter)))
                        .toList()));
    }

    /** Unless they are all, which would leave no posterior. */
    private PosteriorOptions holding(List<Parameter> held) {
        Predicate<ParameterPrior> kept =
                prior -> !held.contains(prior.quantity().parameter());
        return held.size() == priors.size()
                ? this
                : new PosteriorOptions(
                        model,
                        settings.withPriors(
                                settings.priors().stream().filter(kept).toList()),
                        priors.stream().filter(kept).toList(),
                        group,
                        spreadScale,
                        draws,
                        mostThinning,
                        warnings,
                        held);
    }

    /** A report's methods paragraph. */
    public String methods() {
        List<Parameter> held = model.inPlay(settings.fixed()).stream()
                .filter(parameter -> settings.free().stream().noneMatch(free -> free.parameter() == parameter))
                .toList();

        return model.methods()
                + (held.isEmpty() ? "" : " Fixed: " + ParameterOptions.describe(held, settings.fixed()::get) + ".")
                + computation() + " until the numerical error of each median and each end of a central"
                + " 95% interval was at most " + Numbers.brief(100 * settings.tolerance())
                + "% of that interval's width (seed " + settings.seed() + ")."
                + (group ? groupMethods() : " The priors were " + priorWords() + ".");
    }

    private String computation() {
        Accuracy accuracy = settings.accuracy();
        String sampling = accuracy.plain()
                ? "from " + accuracy.samples() + " plain samples per target"
                : "by importance sampling";
        if (isOnLattice()) {
            return " Each listener's likelihood was computed on a lattice, " + sampling
                    + ", and the lattice was refined";
        }
        return " Each listener's posterior was found by adaptive importance sampling over all free parameters, with the likelihood"
                + " of each draw " + (model.isMixture() ? "exact" : "estimated " + sampling) + ". Draws were added";
    }

    private String groupMethods() {
        return " In a hierarchical model the log of each parameter was normal over listeners, with a mean for each"
                + " group or condition; listeners in several conditions had an offset of their own."
                + (settings.free().stream().anyMatch(Quantity::canBeNegative)
                        ? " A parameter that can be negative was itself normal."
                        : "")
                + (isOnLattice()
                        ? ""
                        : " Each listener's likelihood was taken as normal in a fitted power of each parameter.")
                + " The priors of the"
                + " geometric means were " + priorWords() + "; those of the standard deviations were half-normal with"
                + " scale " + Numbers.brief(spreadScale) + ". " + Draws.CHAINS + " chains of a slice sampler each gave "
                + draws + " draws after a warm-up of " + GroupPosterior.WARM_UP + ", and were checked by split R-hat"
                + " and effective sample sizes (Vehtari et al., 2021)."
                + (mostThinning > 1
                        ? " Chains that failed were run up to " + mostThinning + " times as long, and thinned."
                        : "");
    }

    private String priorWords() {
        return priors.stream().map(ParameterPrior::spelling).collect(Collectors.joining(", "));
    }
}
