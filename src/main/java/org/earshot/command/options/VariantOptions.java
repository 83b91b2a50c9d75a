package org.earshot.command.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.earshot.cues.CueKind;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.work.Workspace;

/** The options of a fit, widened so that they name several variants: every combination of what is listed or varied. */
public final class VariantOptions {
    private static final int MOST_VARIANTS = 64;
    private static final String BIAS = "bias";
    private static final List<Option<?>> GIVEN_OR_NOT = List.of(ModelOptions.BAND_WEIGHTS, TemplateOptions.SOURCE);

    public static final Option<String> VARY = Option.choice(
                    "vary",
                    List.of(
                            "joint",
                            "lapse",
                            BIAS,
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
    private static final Option<String> PRIOR = ModelOptions.PRIOR.with(Trait.MANY);

    /** One way to go at a fork, with the word that marks it in a variant's name; the usual way has none. */
    private record Branch(String word, UnaryOperator<Arguments> change) {}

    private record Path(String twist, Arguments arguments) {}

    private VariantOptions() {}

    /** @param interpolation {@link TemplateOptions#INTERPOLATION}, perhaps with another default */
    public static List<Option<?>> all(Option<?> interpolation) {
        List<Option<?>> options = new ArrayList<>(FitOptions.ALL);
        for (Option<?> widened : List.of(interpolation, CUES, PRIOR)) {
            options.replaceAll(option -> option.name().equals(widened.name()) ? widened : option);
        }
        options.add(options.indexOf(CUES) + 1, VARY);
        return List.copyOf(options);
    }

    public static List<Variant> read(Arguments arguments, Workspace workspace) {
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
            FitOptions options = FitOptions.read(path.arguments, workspace);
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

    /** A methods paragraph for the first variant, and a sentence that names the others. */
    public static String methods(List<Variant> variants) {
        String first = variants.get(0).options().methods();
        return variants.stream()
                        .allMatch(variant ->
                                variant.twist().equals(variants.get(0).twist()))
                ? first
                : first + " That describes " + variants.get(0).name() + ". The variants were "
                        + String.join(", ", variants.stream().map(Variant::name).toList())
                        + "; each word after a plus names a change, and k counts each variant's own free parameters.";
    }

    private static List<List<Branch>> forks(Arguments arguments) {
        List<List<Branch>> forks = new ArrayList<>();
        forks.add(arguments.all(CUES).stream()
                .distinct()
                .map(kind ->
                        new Branch(kind == CueKind.AMPLITUDE ? "" : kind.word(), a -> a.with(CUES.name(), kind.word())))
                .toList());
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
                                        a -> without(a, PRIOR.name()).with(PRIOR.name(), word))),
                        arguments.files(PRIOR).stream()
                                .map(file -> new Branch(
                                        file.name(),
                                        a -> without(a, PRIOR.name()).withFiles(PRIOR.name(), List.of(file)))))
                .toList();
    }

    private static List<Branch> offAndOn(String word, Arguments arguments) {
        if (word.equals(FitOptions.JOINT.name()) || word.equals(TemplateOptions.DTF.name())) {
            return List.of(new Branch("", a -> without(a, word)), new Branch(word, a -> a.with(word, "true")));
        }
        List<String> names = word.equals(BIAS) ? List.of("bias_lateral", "bias_elevation") : List.of(word);
        boolean given =
                FitOptions.ALL.stream().anyMatch(option -> names.contains(option.name()) && arguments.has(option));
        if (given) {
            return List.of(
                    new Branch("", a -> freeing(without(a, names.toArray(String[]::new)), names, List.of())),
                    new Branch(word, a -> a));
        }
        for (Option<?> file : GIVEN_OR_NOT) {
            if (file.name().equals(word)) {
                throw VARY.refuse("has " + word + ", which needs its file; give it with " + file.flag());
            }
        }
        return List.of(
                new Branch("", a -> freeing(a, names, List.of())), new Branch(word, a -> freeing(a, names, names)));
    }

    private static Arguments freeing(Arguments arguments, List<String> removed, List<String> added) {
        return arguments.with(
                FitOptions.FREE.name(),
                Stream.concat(
                                arguments.all(FitOptions.FREE).stream().filter(word -> !removed.contains(word)),
                                added.stream())
                        .toArray(String[]::new));
    }

    private static Arguments without(Arguments arguments, String... names) {
        Arguments rest = arguments;
        for (String name : names) {
            rest = rest.with(name).withFiles(name, List.of());
        }
        return rest;
    }
}
