package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.inference.live.Protocol;
import org.earshot.inference.live.history.Sound;
import org.earshot.option.Arguments;
import org.earshot.server.files.Request;
import org.earshot.server.services.Services;
import org.earshot.sphere.Coordinates;

/**
 * What an experiment was asked to be.
 *
 * @param options those that were given, as text, with files by name
 */
record Setup(List<String> fileIds, Map<String, List<String>> options, Protocol protocol, Coordinates coordinates) {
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
                request.fileIds(),
                options,
                ExperimentOptions.read(arguments, services.workspace()),
                arguments.get(ExperimentOptions.COORDINATES));
    }

    String stimulus(Sound sound) {
        return protocol.stimuli().get(sound.stimulus()).name();
    }
}
