package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.formats.Phrases;
import org.earshot.inference.live.ExperimentDesign;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Sound;
import org.earshot.model.ResponseSet;
import org.earshot.model.Stimulus;
import org.earshot.option.Arguments;
import org.earshot.server.files.Request;
import org.earshot.server.services.Services;
import org.earshot.sphere.Coordinates;
import org.earshot.sphere.Directions;

/**
 * What an experiment was asked to be.
 *
 * @param request as the client gave it
 * @param options those that were given, as text, with files by name
 */
record Setup(
        ObjectNode request,
        List<String> fileIds,
        Map<String, List<String>> options,
        Protocol protocol,
        Coordinates coordinates) {
    /** Reads the small inputs, so it may block. */
    static Setup read(ObjectNode json, Services services) {
        Request request =
                Request.read(json, ExperimentOptions.ALL, services.data().files());
        Arguments arguments = request.arguments();
        Map<String, List<String>> options = new TreeMap<>(arguments.values());
        request.inputs()
                .forEach(input -> options.computeIfAbsent(input.option(), name -> new ArrayList<>())
                        .add(input.name()));
        return new Setup(
                json,
                request.fileIds(),
                options,
                ExperimentOptions.read(arguments, services.workspace()),
                arguments.get(ExperimentOptions.COORDINATES));
    }

    /** The same for an experiment that has yet to start. */
    static Setup readNew(ObjectNode json, Services services) {
        Setup setup = read(json, services);
        ExperimentOptions.checkFeasible(setup.protocol, services.workspace());
        return setup;
    }

    /** What the experiment will do, in a sentence. */
    String work() {
        ExperimentDesign design = protocol.design();
        Directions listed = design.listed();
        ResponseSet set = protocol.observer().responses();
        return (protocol.rehearsal() == null ? "" : "A rehearsal: ") + protocol.participant() + ", whose HRTF is "
                + protocol.hrtfName() + ", hears "
                + (design.precision() == null ? "" : "up to ") + Phrases.counted(design.trials(), "trial") + " through "
                + Phrases.list(protocol.stimuli().stream().map(Stimulus::name).toList())
                + (design.adaptation() == null ? ", in shuffled passes over " : ", chosen adaptively among ")
                + (listed == null ? "the measured directions" : Phrases.counted(listed.size(), "target")) + "."
                + (set == null ? "" : " Each response is one of " + set.size() + " directions.");
    }

    String stimulus(Sound sound) {
        return protocol.stimuli().get(sound.stimulus()).name();
    }
}
