package org.earshot.server.runs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.server.files.RequestInput;
import org.earshot.server.http.Json;

/** A run in full. */
record RunView(
        @JsonUnwrapped RunStatus status,
        ObjectNode request,
        Map<String, List<String>> options,
        List<RequestInput> inputs,
        List<String> warnings,
        List<String> failures) {

    /** What an outcome has to say. */
    record Remarks(List<String> warnings, List<String> failures) {
        static final Remarks NONE = new Remarks(List.of(), List.of());
    }

    static RunView of(RunStatus status, Layout layout, Remarks remarks) {
        return new RunView(
                status,
                Json.object().put("kind", status.kind()).setAll(layout.request()),
                layout.options(),
                layout.inputs(),
                Stream.concat(layout.warnings().stream(), remarks.warnings.stream())
                        .toList(),
                remarks.failures);
    }
}
