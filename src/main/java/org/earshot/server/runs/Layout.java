package org.earshot.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.server.files.Request;
import org.earshot.server.files.RequestInput;
import org.jspecify.annotations.Nullable;

/**
 * What a run was asked to do, and what reading its inputs found.
 *
 * @param request the command's options as the client gave them
 * @param options every option's value, defaults included, with files by name
 * @param work what will be computed; null, like the variants, in a run of 0.1.0
 */
record Layout(
        ObjectNode request,
        Map<String, List<String>> options,
        List<RequestInput> inputs,
        List<String> warnings,
        JsonNode overview,
        @Nullable String work,
        @Nullable List<String> variants) {

    /** What the user sees before a run starts. */
    record Preview(
            JsonNode overview,
            List<String> warnings,
            String work,
            List<String> variants,
            Map<String, List<String>> options) {}

    private static final int MOST_NAMED = 4;

    Preview preview() {
        return new Preview(
                overview,
                warnings,
                Objects.requireNonNullElse(work, ""),
                Objects.requireNonNullElse(variants, List.of()),
                options);
    }

    /** The options that the request gives, each in a few words. */
    Map<String, String> given() {
        Map<String, String> given = new TreeMap<>();
        options.forEach((name, values) -> {
            if (!Request.items(request.path(name)).isEmpty()) {
                boolean files = inputs.stream().anyMatch(input -> input.option().equals(name));
                given.put(name, files ? fileWords(values) : Phrases.list(values, MOST_NAMED));
            }
        });
        return given;
    }

    private static String fileWords(List<String> places) {
        return places.size() > 2
                ? places.size() + " files"
                : places.stream()
                        .map(place -> place.substring(place.lastIndexOf('/') + 1))
                        .collect(Collectors.joining(", "));
    }

    boolean names(String participant) {
        return rowsOf(participant).findAny().isPresent();
    }

    /** Whether they take part, and have all their files. */
    boolean isMatched(String participant) {
        return names(participant)
                && rowsOf(participant)
                        .allMatch(row -> row.path("problem").asText().isEmpty());
    }

    private Stream<JsonNode> rowsOf(String participant) {
        return overview.valueStream()
                .filter(row -> participant.equals(row.path("participant").textValue()));
    }
}
