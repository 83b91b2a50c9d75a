package org.earshot.command.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.command.listeners.TrialSources;
import org.earshot.cues.Bands;
import org.earshot.cues.CueKind;
import org.earshot.cues.CueSettings;
import org.earshot.cues.Level;
import org.earshot.cues.MeasuredCues;
import org.earshot.cues.Source;
import org.earshot.cues.StimulusCues;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.template.GridChoice;
import org.earshot.template.Interpolation;
import org.earshot.template.TemplateRecipe;
import org.earshot.work.NamedFile;
import org.earshot.work.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide how an HRTF becomes cues and a template, and what the user chose.
 *
 * @param sourcePerTrial whether a column names each trial's source, so that {@code cues} has none
 * @param cueTables whether the name of a file that is offered as an HRTF says that it is a table
 */
public record TemplateOptions(
        CueSettings cues,
        List<Interpolation> interpolations,
        GridChoice grid,
        @Nullable Integer shOrder,
        Level level,
        boolean sourcePerTrial,
        boolean cueTables) {
    public static final Option<List<Interpolation>> INTERPOLATION = Option.choice(
                    "interpolation",
                    Stream.concat(Arrays.stream(Interpolation.values()).map(List::of), Stream.of(Interpolation.ALL))
                            .toList(),
                    choice -> choice.size() == 1 ? choice.get(0).word() : "all",
                    "How cues get from the measured directions to the grid; 'all' is the first four.")
            .byDefault(Interpolation.SHMAX.word())
            .with(Trait.MANY);
    static final Option<Integer> SH_ORDER = Option.whole(
                    "sh_order",
                    0,
                    TemplateRecipe.HIGHEST_ORDER,
                    "The order of the spherical harmonics, in place of the interpolation's own.")
            .with(Trait.ADVANCED);
    public static final Option<String> GRID = Option.of(
                    "grid",
                    "The template's grid: a number of evenly spread points, or a table of azimuth and elevation.",
                    new ValueType.File(FileKind.TABLE, List.of(), true))
            .byDefault(String.valueOf(GridChoice.DEFAULT.size()))
            .with(Trait.ADVANCED);
    static final Option<CueKind> CUES = Option.choice(
                    "cues", CueKind.class, "The spectral cues: band levels, or their rises from band to band.")
            .byDefault(CueKind.AMPLITUDE.word());
    static final Option<String> BAND_RANGE = Option.text(
                    "band_range", "The range of the bands' centres in Hz, as LOW,HIGH.")
            .byDefault(Numbers.brief(CueSettings.DEFAULT.lowHz()) + "," + Numbers.brief(CueSettings.DEFAULT.highHz()))
            .with(Trait.MANY, Trait.ADVANCED);
    public static final Option<Double> DISTANCE = Option.real(
                    "distance",
                    0.01,
                    100,
                    "The distance to use, in metres, where an HRTF has several; else the farthest.")
            .with(Trait.ADVANCED);
    static final Option<Boolean> DTF = Option.toggle(
                    "dtf", "First remove the part of each HRTF that all directions share.")
            .with(Trait.ADVANCED);
    public static final Option<String> SOURCE = TrialSources.SOURCE;
    public static final Option<Level> LEVEL = Option.choice(
                    "level",
                    Level.class,
                    "Match another HRTF or a source to the listener's own in mean level, or only in peak sample.")
            .byDefault("mean")
            .with(Trait.ADVANCED);

    /** For a command that stops at cues, and plays nothing. */
    public static final List<Option<?>> FOR_CUES = List.of(CUES, BAND_RANGE, DISTANCE, DTF);

    /** For a command that makes templates, and plays nothing. */
    public static final List<Option<?>> FOR_TEMPLATES =
            List.of(INTERPOLATION, CUES, SH_ORDER, GRID, BAND_RANGE, DISTANCE, DTF);

    public static final List<Option<?>> ALL =
            Stream.concat(FOR_TEMPLATES.stream(), Stream.of(SOURCE, LEVEL)).toList();

    private static final ValueType.Real FREQUENCY = new ValueType.Real(20, 48_000);

    /** Options that the command does not declare take their defaults. A bad grid or source file is refused here. */
    public static TemplateOptions read(Arguments arguments, Workspace workspace) {
        List<Interpolation> interpolations = interpolations(arguments);
        if (arguments.has(SH_ORDER) && interpolations.stream().noneMatch(Interpolation::usesHarmonics)) {
            throw SH_ORDER.refuse("has no effect on " + interpolations.get(0).word() + "; leave it out");
        }
        if (arguments.has(GRID) && !usesGrid(interpolations)) {
            throw GRID.refuse("has no effect with --interpolation none, which keeps the measured directions; keep one");
        }
        boolean sourcePerTrial = arguments.has(SOURCE) && arguments.has(TrialSources.COLUMN);
        if (!sourcePerTrial && arguments.files(SOURCE).size() > 1) {
            throw SOURCE.refuse("stands for " + arguments.files(SOURCE).size()
                    + " files; name one of them, or for trials say with --source-column which was played in each");
        }
        double[] range = bandRange(arguments);
        CueSettings cues = new CueSettings(
                arguments.get(CUES),
                range[0],
                range[1],
                arguments.find(DISTANCE).orElse(null),
                arguments.get(DTF),
                arguments
                        .file(SOURCE)
                        .filter(file -> !sourcePerTrial)
                        .map(file -> source(file, workspace))
                        .orElse(null));
        return new TemplateOptions(
                cues,
                interpolations,
                grid(arguments, workspace),
                arguments.find(SH_ORDER).orElse(null),
                arguments.get(LEVEL),
                sourcePerTrial,
                offersCueTables(arguments));
    }

    /** By name, since a folder's files are not opened before they are used. Only the wording of methods rests on it. */
    private static boolean offersCueTables(Arguments arguments) {
        return Stream.of("hrtf", "stimulus", "candidates", "original", "processed")
                .flatMap(option -> arguments.files().getOrDefault(option, List.of()).stream())
                .anyMatch(file -> file.name().matches("(?i).*\\.(csv|tsv|txt|xlsx|mat)"));
    }

    public static List<Interpolation> interpolations(Arguments arguments) {
        return arguments.all(INTERPOLATION).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public static boolean usesGrid(List<Interpolation> interpolations) {
        return !interpolations.equals(List.of(Interpolation.NONE));
    }

    /** For a command that takes one. */
    public Interpolation onlyInterpolation() {
        if (interpolations.size() > 1) {
            throw INTERPOLATION.refuse("takes one interpolation here, not " + interpolations.size());
        }
        return interpolations.get(0);
    }

    public MeasuredCues measured(NamedFile hrtf) {
        return new MeasuredCues(hrtf.hash(), cues);
    }

    public TemplateRecipe template(NamedFile hrtf, Interpolation interpolation) {
        return new TemplateRecipe(measured(hrtf), interpolation, grid, shOrder);
    }

    /** What a listener hears of the source through the stimulus HRTF, which may be their own. */
    StimulusCues heard(NamedFile own, NamedFile stimulus) {
        return new StimulusCues(measured(own), stimulus.hash(), level);
    }

    /** These options with one trial's source. */
    TemplateOptions withSource(NamedFile source) {
        return new TemplateOptions(
                cues.withSource(source.hash()), interpolations, grid, shOrder, level, false, cueTables);
    }

    /** Sentences for a report's methods paragraph. */
    public String methods() {
        return methods(gridWords());
    }

    String gridWords() {
        return grid.fileHash() == null ? "a Fibonacci grid of " + grid.size() + " points" : "the given grid";
    }

    String methods(String points) {
        List<String> sentences = new ArrayList<>();
        if (cues.dtf()) {
            sentences.add("The direction-independent part of each HRTF was removed.");
        }
        if (cues.sourceHash() != null) {
            sentences.add("The stimulus had the long-term spectrum of the given source.");
        }
        if (sourcePerTrial) {
            sentences.add("Each trial's stimulus had the long-term spectrum of its source.");
        }
        if (cueTables) {
            sentences.add("Tables of cues took the place of HRTFs, with their own bands and units"
                    + (cues.kind() == CueKind.GRADIENT ? ", as positive gradients from band to band." : "."));
        }
        sentences.add((cueTables ? "For any SOFA file, the" : "The") + " cues were the ITD, the ILD and each ear's "
                + (cues.kind() == CueKind.GRADIENT ? "positive spectral gradients over " : "levels in ")
                + Bands.centres(cues.lowHz(), cues.highHz()).length + " bands between " + Numbers.brief(cues.lowHz())
                + " and " + Numbers.brief(cues.highHz()) + " Hz, as far as the sampling rate allowed,"
                + " after Barumerli et al. (2023).");
        List<String> interpolated = interpolations.stream()
                .filter(interpolation -> interpolation != Interpolation.NONE)
                .map(Interpolation::word)
                .toList();
        if (!interpolated.isEmpty()) {
            sentences.add("Templates were interpolated (" + String.join(", ", interpolated)
                    + (shOrder == null ? "" : "; order " + shOrder) + ") to "
                    + points + ".");
        }
        if (interpolations.contains(Interpolation.NONE)) {
            sentences.add("Without interpolation, the measured directions were the grid.");
        }
        return String.join(" ", sentences);
    }

    private static double[] bandRange(Arguments arguments) {
        String text = String.join(",", arguments.all(BAND_RANGE)).strip();
        String[] ends = text.split("\\s*[-–,:\\s]\\s*", -1);
        if (ends.length != 2) {
            throw BAND_RANGE.refuse("takes two frequencies in Hz, such as 700,18000, not '" + text + "'");
        }
        double[] range;
        try {
            range = Arrays.stream(ends).mapToDouble(FREQUENCY::read).toArray();
        } catch (InputException e) {
            throw BAND_RANGE.refuse("is in Hz, and each end " + e.getMessage());
        }
        if (range[0] >= range[1] || Bands.centres(range[0], range[1]).length < 2) {
            throw BAND_RANGE.refuse("must run upwards and hold two bands at least, which '" + text + "' does not");
        }
        return range;
    }

    private static String source(FileArgument argument, Workspace workspace) {
        NamedFile file = argument.use();
        file.naming(() -> Source.read(workspace.file(file.hash())));
        return file.hash();
    }

    private static GridChoice grid(Arguments arguments, Workspace workspace) {
        NamedFile file = arguments.file(GRID).map(FileArgument::use).orElse(null);
        if (file != null) {
            GridChoice grid = GridChoice.ofFile(file.hash());
            file.naming(() -> grid.directions(workspace));
            return grid;
        }
        String size = arguments.get(GRID);
        try {
            return GridChoice.ofSize(new ValueType.Whole(GridChoice.FEWEST_POINTS, GridChoice.MOST_POINTS).read(size));
        } catch (InputException e) {
            throw GRID.refuse(e.getMessage());
        }
    }
}
