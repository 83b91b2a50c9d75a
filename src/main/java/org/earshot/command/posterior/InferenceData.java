package org.earshot.command.posterior;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.earshot.command.posterior.DrawsOutput.Drawn;
import org.earshot.formats.hdf5.NetcdfGroup;
import org.earshot.formats.trials.Trial;
import org.earshot.inference.group.GroupResult;
import org.earshot.inference.group.Series;
import org.earshot.inference.group.Series.Statistic;
import org.earshot.inference.posterior.Draws;
import org.earshot.model.Quantity;

/** Draws as a netCDF file with the groups that ArviZ expects. */
final class InferenceData {
    private static final int FORMAT_VERSION = 1;

    private final NetcdfGroup root = NetcdfGroup.root();
    private final NetcdfGroup posterior;
    private final List<Quantity> free;
    private final int draws;
    private final List<Trial> trials;

    InferenceData(List<Drawn> listeners, PosteriorOptions options) {
        free = options.settings().free();
        draws = options.draws();
        trials = listeners.stream()
                .flatMap(one -> one.row().listener().trials().stream())
                .toList();
        root.attribute("earshot_format", FORMAT_VERSION).attribute("methods", options.methods());
        posterior = withDraws("posterior");
        posterior.coordinate(
                "participant",
                listeners.stream().map(one -> one.row().listener().label()).toArray(String[]::new));
        for (int axis = 0; axis < free.size(); axis++) {
            int own = axis;
            List<double[]> columns =
                    listeners.stream().map(one -> one.draws().values()[own]).toList();
            posterior.variable(free.get(axis).word(), cube(columns), "chain", "draw", "participant");
        }
        addTrials(listeners);
    }

    /** Adds variables such as {@code sigma_prior_mean}, over the levels or contrasts if there are several. */
    void addGroup(GroupAnalysis group) {
        if (group.levels().size() > 1) {
            posterior.coordinate("level", labels(group, Statistic.MEAN));
            posterior.coordinate("contrast", labels(group, Statistic.contrastOf(free.get(0))));
        }
        for (Statistic statistic : Statistic.values()) {
            for (Quantity quantity : free) {
                List<Series> series = series(group, statistic, quantity);
                if (statistic == Statistic.INDIVIDUAL || series.isEmpty()) {
                    continue;
                }
                String name = quantity.word() + "_" + statistic.word();
                if (group.levels().size() == 1 || series.get(0).index() == Series.NONE) {
                    posterior.variable(name, series.get(0).draws(), "chain", "draw");
                } else {
                    double[][][] cube = cube(series.stream().map(Series::pooled).toList());
                    posterior.variable(
                            name,
                            cube,
                            "chain",
                            "draw",
                            series.get(0).baseline() == Series.NONE ? "level" : "contrast");
                }
            }
        }
    }

    /** @param byListener each by trial, then by draw */
    void addLogLikelihoods(List<float[][]> byListener) {
        float[][][] values = new float[Draws.CHAINS][draws][trials.size()];
        int trial = 0;
        for (float[][] listener : byListener) {
            for (float[] byDraw : listener) {
                for (int draw = 0; draw < byDraw.length; draw++) {
                    values[draw / draws][draw % draws][trial] = byDraw[draw];
                }
                trial++;
            }
        }
        withTrials(withDraws("log_likelihood")).variable("response", values, "chain", "draw", "trial");
    }

    byte[] bytes() {
        try {
            Path folder = Files.createTempDirectory("earshot");
            Path file = folder.resolve("draws.nc");
            try {
                root.write(file);
                return Files.readAllBytes(file);
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addTrials(List<Drawn> listeners) {
        NetcdfGroup observed = withTrials(root.group("observed_data"));
        observed.variable("azi_response", byTrial(t -> t.pointing().response().azimuth()), "trial");
        observed.variable("ele_response", byTrial(t -> t.pointing().response().elevation()), "trial");
        NetcdfGroup constant = withTrials(root.group("constant_data"));
        constant.variable("azi_target", byTrial(t -> t.pointing().target().azimuth()), "trial");
        constant.variable("ele_target", byTrial(t -> t.pointing().target().elevation()), "trial");
        constant.variable("row", trials.stream().mapToInt(Trial::row).toArray(), "trial");
        int[] owners = IntStream.range(0, listeners.size())
                .flatMap(
                        i -> listeners.get(i).row().listener().trials().stream().mapToInt(trial -> i))
                .toArray();
        constant.variable("participant_index", owners, "trial");
    }

    private double[] byTrial(ToDoubleFunction<Trial> value) {
        return trials.stream().mapToDouble(value).toArray();
    }

    private NetcdfGroup withDraws(String name) {
        NetcdfGroup group = root.group(name).attribute("inference_library", "earshot");
        group.coordinate("chain", IntStream.range(0, Draws.CHAINS).toArray());
        group.coordinate("draw", IntStream.range(0, draws).toArray());
        return group;
    }

    private NetcdfGroup withTrials(NetcdfGroup group) {
        group.coordinate("trial", IntStream.range(0, trials.size()).toArray());
        return group;
    }

    /** By chain, draw and column, from columns that have one chain after another. */
    private double[][][] cube(List<double[]> columns) {
        double[][][] cube = new double[Draws.CHAINS][draws][columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            for (int draw = 0; draw < Draws.CHAINS * draws; draw++) {
                cube[draw / draws][draw % draws][column] = columns.get(column)[draw];
            }
        }
        return cube;
    }

    private String[] labels(GroupAnalysis group, Statistic statistic) {
        return series(group, statistic, free.get(0)).stream().map(group::label).toArray(String[]::new);
    }

    private static List<Series> series(GroupAnalysis group, Statistic statistic, Quantity quantity) {
        return group.result().rows(statistic).stream()
                .map(GroupResult.Row::series)
                .filter(series -> series.quantity().equals(quantity))
                .toList();
    }
}
