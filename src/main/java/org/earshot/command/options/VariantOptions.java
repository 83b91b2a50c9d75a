package org.earshot.command.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.cues.CueKind;
import org.earshot.inference.FitSettings;
import org.earshot.model.Decision;
import org.earshot.model.Parameter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.work.Workspace;

/** The options of a fit, widened so that they name several variants: every combination of what is listed or varied. */
public final class VariantOptions {
    private static final int MOST_VARIANTS = 64;
    /** The words of --vary that stand for several parameters. */
    private static final Map<String, List<Parameter>> GROUPS = Map.of(
            "bias", List.of(Parameter.BIAS_LATERAL, Parameter.BIAS_ELEVATION),
            "gains", List.of(Parameter.GAIN_LATERAL, Parameter.GAIN_ELEVATION),
            "planes", Parameter.of(Parameter.Part.PLANES));

    private static final List<Option<?>> GIVEN_OR_NOT = List.of(ModelOptions.BAND_WEIGHTS, TemplateOptions.SOURCE);

    public static final Option<String> VARY = Option.choice(
                    "vary",
                    List.of(
                            "joint",
                            "lapse",
                            "bias",
                            "gains",
                            "planes",
                            "prior_centre",
                            "sigma_itd",
                            "sigma_ild",
                            "dtf",
                            "band_weights",
                            "source"),
                    word -> word,
                    "Takes every variant with and without each of these. A parameter is freed, unless its flag sets it.")
            .with(Trait.MANY);

    private static final Option<CueKind> CUES = TemplateOptions.CUES.with(Trait.MANY);
    private static final Option<Decision> DECISION = ModelOptions.DECISION.with(Trait.MANY);
    private static final Option<String> PRIOR = ModelOptions.PRIOR.with(Trait.MANY);

    /** One way to go at a fork, with the word that marks it in a variant's name; the usual way has none. */
    private record Branch(String word, UnaryOperator<Arguments> change) {}

    private record Path(String twist, Arguments arguments) {}

    private VariantOptions() {}

    /** @param interpolation {@link TemplateOptions#INTERPOLATION}, perhaps with another default */
    public static List<Option<?>> all(Option<?> interpolation) {
        List<Option<?>> options = new ArrayList<>(FitOptions.ALL);
        for (Option<?> widened : List.of(interpolation, CUES, PRIOR, DECISION)) {
            options.replaceAll(option -> option.name().equals(widened.name()) ? widened : option);
        }
        options.add(options.indexOf(CUES) + 1, VARY);
        options.add(0, ModelKind.OPTION.with(Trait.MANY));
        return List.copyOf(options);
    }

    public static List<Variant> read(Arguments arguments, Workspace workspace) {
        List<ModelKind> kinds = ModelKind.chosen(arguments);
        List<Variant> variants = new ArrayList<>();
        for (ModelKind kind : kinds) {
            variants.addAll(
                    ofOneModel(Preset.applied(kinds.size() == 1 ? arguments : only(kind, arguments)), workspace));
        }
        return List.copyOf(variants);
    }

    /** Of a list of models, one, without what is given for the others. */
    private static Arguments only(ModelKind kind, Arguments arguments) {
        List<String> idle = new ArrayList<>(kind.idleOptions());
        if (kind == ModelKind.MIXTURE) {
            idle.add(FitOptions.JOINT.name());
        }
        // The mixture's fit is always joint, and must not win by that.
        Arguments alike =
                arguments.all(VARY).contains(FitOptions.JOINT.name()) ? arguments : FitOptions.jointly(arguments);
        return FitOptions.freeing(alike.without(idle), idle, List.of())
                .with(ModelKind.OPTION.name(), kind.word())
                .with(
                        VARY.name(),
                        arguments.all(VARY).stream()
                                .filter(word -> !idle.contains(word))
                                .toArray(String[]::new));
    }

    private static List<Variant> ofOneModel(Arguments arguments, Workspace workspace) {
        List<Path> paths = List.of(new Path("", arguments));
        for (List<Branch> fork : forks(arguments)) {
            paths = paths.stream()
                    .flatMap(path -> fork.stream()
                            .map(branch -> new Path(
                                    path.twist + (fork.size() == 1 || branch.word.isEmpty() ? "" : "+" + branch.word),
                                    branch.change.apply(path.arguments))))
                    .toList();
        }
        int count = paths.size() * TemplateOptions.interpolations(arguments).size();
        if (count > MOST_VARIANTS) {
            throw VARY.refuse("and the lists make " + count + " variants, and the limit is " + MOST_VARIANTS);
        }
        List<Variant> variants = new ArrayList<>();
        for (Path path : paths) {
            FitOptions options = FitOptions.readApplied(path.arguments, workspace);
            if (arguments.all(VARY).contains(FitOptions.JOINT.name())
                    && options.settings().joint()
                    && !path.arguments.get(FitOptions.JOINT)) {
                throw VARY.refuse(
                        "has joint, but a fit with gains, pulls or --responses, or of the mixture, is always joint; leave it out");
            }
            options.model()
                    .templates()
                    .interpolations()
                    .forEach(i -> variants.add(new Variant(i, path.twist, options)));
        }
        if (variants.stream().map(Variant::name).distinct().count() < count) {
            throw PRIOR.refuse("has two files of one name; rename one, so that the variants can be told apart");
        }
        return List.copyOf(variants);
    }

    /** A methods paragraph for the first variant of each model, and a sentence that names the others. */
    public static String methods(List<Variant> variants) {
        Variant first = variants.get(0);
        if (variants.stream()
                .allMatch(
                        variant -> variant.twist().equals(first.twist()) && variant.isMixture() == first.isMixture())) {
            return first.options().methods();
        }
        Stream<Variant> otherModel = variants.stream()
                .filter(variant -> variant.isMixture() != first.isMixture())
                .limit(1);
        return Stream.concat(Stream.of(first), otherModel)
                        .map(variant -> variant.options().methods() + " That describes " + variant.name() + ". ")
                        .collect(Collectors.joining())
                + "The variants were "
                + String.join(", ", variants.stream().map(Variant::name).toList())
                + "; each word after a plus names a change, and k counts each variant's own free parameters.";
    }

    private static List<List<Branch>> forks(Arguments arguments) {
        List<List<Branch>> forks = new ArrayList<>();
        if (arguments.has(CUES)) {
            forks.add(arguments.all(CUES).stream()
                    .distinct()
                    .map(kind -> new Branch(
                            kind == CueKind.AMPLITUDE ? "" : kind.word(), a -> a.with(CUES.name(), kind.word())))
                    .toList());
        }
        if (arguments.has(DECISION)) {
            forks.add(arguments.all(DECISION).stream()
                    .distinct()
                    .map(rule -> new Branch(
                            rule == Decision.MAP ? "" : rule.word(), a -> a.with(DECISION.name(), rule.word())))
                    .toList());
        }
        forks.add(priors(arguments));
        arguments.all(VARY).stream().distinct().forEach(word -> forks.add(offAndOn(word, arguments)));
        return forks;
    }

    private static List<Branch> priors(Arguments arguments) {
        return Stream.concat(
                        arguments.all(PRIOR).stream()
                                .distinct()
                                .map(word -> new Branch(
                                        word.equals("horizon") ? "" : word,
                                        a -> a.without(List.of(PRIOR.name())).with(PRIOR.name(), word))),
                        arguments.files(PRIOR).stream()
                                .map(file -> new Branch(
                                        file.name(),
                                        a -> a.without(List.of(PRIOR.name())).withFiles(PRIOR.name(), List.of(file)))))
                .toList();
    }

    private static List<Branch> offAndOn(String word, Arguments arguments) {
        if (word.equals(FitOptions.JOINT.name()) || word.equals(TemplateOptions.DTF.name())) {
            return List.of(new Branch("", a -> a.without(List.of(word))), new Branch(word, a -> a.with(word, "true")));
        }
        List<Parameter> group = GROUPS.getOrDefault(word, List.of());
        List<String> names = group.isEmpty()
                ? List.of(word)
                : group.stream().map(Parameter::word).toList();
        // Otherwise the gain of a joint fit would be credited to the parameters that need one.
        UnaryOperator<Arguments> alike = group.stream().anyMatch(FitSettings::needsJointFit)
                        && !arguments.all(VARY).contains(FitOptions.JOINT.name())
                ? FitOptions::jointly
                : a -> a;
        boolean given =
                FitOptions.ALL.stream().anyMatch(option -> names.contains(option.name()) && arguments.has(option));
        if (given) {
            return List.of(
                    new Branch("", a -> FitOptions.freeing(alike.apply(a).without(names), names, List.of())),
                    new Branch(word, alike));
        }
        for (Option<?> file : GIVEN_OR_NOT) {
            if (file.name().equals(word)) {
                throw VARY.refuse("has " + word + ", which needs its file; give it with " + file.flag());
            }
        }
        return List.of(
                new Branch("", a -> FitOptions.freeing(alike.apply(a), names, List.of())),
                new Branch(word, a -> FitOptions.freeing(alike.apply(a), names, names)));
    }
}
