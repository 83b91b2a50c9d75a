package org.earshot.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.earshot.command.listeners.Listener;
import org.earshot.command.listeners.Listeners;
import org.earshot.command.options.FitOptions;
import org.earshot.model.Parameters;
import org.earshot.model.Subject;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.model.simulation.Simulation;
import org.earshot.option.Arguments;
import org.earshot.sampling.Noise;
import org.earshot.sphere.TargetAndResponse;
import org.earshot.statistics.Correlation;
import org.earshot.template.Interpolation;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;

/**
 * Predicts what five head-worn devices do to localisation, from open-ear trials and KEMAR's HRTFs with each device.
 *
 * <p>{@code mvn -q -Dbench="HeadWornDevices FOLDER"}, where the folder has {@code trials.csv} and {@code hrtf/DEVICE.sofa}.
 */
public final class HeadWornDevices {
    private static final List<String> DEVICES =
            List.of("open_ear", "mysphere_open_flaps", "mysphere_closed_flaps", "diy", "quest2", "hd650");
    private static final int REPETITIONS = 300;

    private HeadWornDevices() {}

    public static void main(String[] words) {
        for (String plane : List.of("horizontal", "median")) {
            predict(Path.of(words[0]), plane);
        }
    }

    private static void predict(Path folder, String plane) {
        TestWorkspace workspace = TestWorkspace.SHARED;
        Function<String, Arguments> wearing = device -> Arguments.NONE
                .withFiles("trials", workspace.offer(folder.resolve("trials.csv")))
                .withFiles("hrtf", workspace.offer(folder.resolve("hrtf/open_ear.sofa")))
                .withFiles("stimulus", workspace.offer(folder.resolve("hrtf/" + device + ".sofa")))
                .with("where", "plane=" + plane, "device=" + device)
                .with("responses", "targets")
                .with("lapse", "0.02");
        FitOptions options = FitOptions.read(wearing.apply("open_ear"), workspace);
        Map<String, Parameters> fitted = new HashMap<>();
        for (Listener listener :
                Listeners.read(wearing.apply("open_ear"), workspace).all()) {
            fitted.put(
                    listener.participant(),
                    Loop.run(options.fit(listener, Interpolation.NEAREST).plan())
                            .parameters());
        }
        double[] observed = new double[DEVICES.size()];
        double[] predicted = new double[DEVICES.size()];
        for (int device = 0; device < DEVICES.size(); device++) {
            for (Listener listener : Listeners.read(wearing.apply(DEVICES.get(device)), workspace)
                    .all()) {
                Subject subject = options.model().subject(listener, Interpolation.NEAREST);
                Simulation simulation = new Simulation(
                        subject.hrtfName(),
                        subject.observer(),
                        subject.trials().stimuli().get(0),
                        fitted.get(listener.participant()),
                        subject.trials().targets().distinct(),
                        REPETITIONS,
                        Noise.of(1, "devices").and(listener.participant()));
                observed[device] += meanError(listener.pointings()) / fitted.size();
                predicted[device] += meanError(simulation.pointings(simulation.run(workspace))) / fitted.size();
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: observed %.1f, predicted %.1f degrees%n",
                    plane,
                    DEVICES.get(device),
                    observed[device],
                    predicted[device]);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d listeners, r = %.2f%n",
                plane,
                fitted.size(),
                Correlation.pearson(observed, predicted).statistic());
    }

    private static double meanError(List<TargetAndResponse> trials) {
        return Metrics.of(trials, Cutoffs.DEFAULT).get(Metric.ANGULAR_ERROR);
    }
}
