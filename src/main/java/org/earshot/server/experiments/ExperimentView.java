package org.earshot.server.experiments;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.inference.live.history.LiveEstimate;
import org.earshot.inference.live.history.LiveTrial;
import org.earshot.inference.live.history.ResponseChecks;
import org.earshot.inference.live.history.Sound;
import org.earshot.inference.live.history.Step;
import org.earshot.model.Parameters;
import org.earshot.model.Quantity;
import org.earshot.model.Stimulus;
import org.earshot.model.metrics.Cutoffs;
import org.earshot.model.metrics.Metric;
import org.earshot.model.metrics.Metrics;
import org.earshot.runtime.live.ExperimentSnapshot;
import org.earshot.server.runs.RunProgress;
import org.earshot.sphere.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * An experiment in full.
 *
 * @param lapse the share of responses that the estimates allow to be slips
 * @param waiting why its preparation does not go on
 * @param updating whether the estimates have yet to catch up with the trials
 * @param alerts what looks wrong with the recent responses
 * @param truth a simulated participant's parameters
 */
record ExperimentView(
        @JsonUnwrapped ExperimentStatus status,
        Coordinates coordinates,
        List<String> stimuli,
        Map<String, List<String>> options,
        ObjectNode request,
        double lapse,
        @Nullable Next next,
        @Nullable String waiting,
        List<LiveEstimate> estimates,
        boolean updating,
        Map<String, Double> metrics,
        List<String> alerts,
        @Nullable Map<String, Double> truth) {
    /** Something that the experimenter did, or the end. A forced target is in Earshot's coordinates. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Control(
            String time,
            String action,
            @Nullable Integer trial,
            @Nullable Double aziTarget,
            @Nullable Double eleTarget,
            @Nullable String stimulus,
            Step.@Nullable Reason reason) {
        static Control of(Entry entry, Setup setup) {
            Step step = entry.step();
            Sound sound = step instanceof Step.Forced force ? force.sound() : null;
            return new Control(
                    entry.time(),
                    Lines.kind(step.getClass()),
                    trialOf(step),
                    sound == null ? null : Next.tidy(sound.direction().azimuth()),
                    sound == null ? null : Next.tidy(sound.direction().elevation()),
                    sound == null ? null : setup.stimulus(sound),
                    step instanceof Step.Ended end ? end.reason() : null);
        }

        static List<Control> all(ExperimentState course, Setup setup) {
            return course.interventions().stream()
                    .map(entry -> of(entry, setup))
                    .toList();
        }
    }

    static ExperimentView of(ExperimentStatus status, ExperimentSnapshot snapshot, Setup setup) {
        ExperimentState course = snapshot.course();
        Protocol.Rehearsal rehearsal = setup.protocol().rehearsal();
        return new ExperimentView(
                status,
                setup.coordinates(),
                setup.protocol().stimuli().stream().map(Stimulus::name).toList(),
                setup.options(),
                setup.request(),
                setup.protocol().lapse(),
                Next.of(snapshot, setup).orElse(null),
                snapshot.waitingForWorkers() ? RunProgress.NO_WORKERS : null,
                course.estimate().map(Step.Estimated::intervals).orElse(List.of()),
                !course.estimated() && course.waitsForConductor(),
                metrics(course),
                ResponseChecks.warnings(course),
                rehearsal == null ? null : truth(rehearsal.parameters()));
    }

    /** The answered trial that a step changes. */
    static @Nullable Integer trialOf(Step step) {
        if (step instanceof Step.Answered answer) {
            return answer.trial();
        }
        if (step instanceof Step.Excluded exclusion) {
            return exclusion.trial();
        }
        return step instanceof Step.Restored restoration ? restoration.trial() : null;
    }

    private static Map<String, Double> metrics(ExperimentState course) {
        Metrics metrics =
                Metrics.of(course.counted().stream().map(LiveTrial::pointing).toList(), Cutoffs.DEFAULT);
        return Stream.of(Metric.values()).collect(Collectors.toMap(Metric::column, metrics::get));
    }

    private static Map<String, Double> truth(Parameters parameters) {
        return LiveEstimate.PARAMETERS.stream()
                .collect(Collectors.toMap(Quantity::word, parameter -> Next.tidy(parameter.in(parameters))));
    }
}
