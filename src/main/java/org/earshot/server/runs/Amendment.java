package org.earshot.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.formats.Phrases;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.runtime.Priority;
import org.earshot.server.files.AddedTrials;
import org.earshot.server.files.Request;
import org.earshot.server.http.Json;

/**
 * A change to a run.
 *
 * @param replaced options whose values are replaced; null restores the default
 * @param added options whose lists grow
 */
record Amendment(Optional<Priority> priority, Optional<String> title, ObjectNode replaced, ObjectNode added) {
    static final Option<String> TITLE =
            Option.text("title", "The run's name in lists; by default that of its first file.");
    private static final int LONGEST_TITLE = 200;

    static final Amendment NONE = read(Json.object());

    static Amendment read(ObjectNode json) {
        ObjectNode replaced = json.deepCopy();
        Optional<Priority> priority = takePriority(replaced);
        Optional<String> title = takeTitle(replaced);
        JsonNode added = replaced.remove("add");
        if (added != null && !added.isObject()) {
            throw InputException.inOption("add", "'add' takes lists by option, as in {\"participant\": [\"P0007\"]}");
        }
        return new Amendment(priority, title, replaced, added == null ? Json.object() : (ObjectNode) added);
    }

    /** Removes the priority from a request, since it is no option of the command. */
    static Optional<Priority> takePriority(ObjectNode request) {
        Option<Priority> option = RunControls.PRIORITY;
        return Optional.ofNullable(request.remove(option.name()))
                .filter(value -> !value.isNull())
                .map(value -> Arguments.NONE.with(option.name(), value.asText()).get(option));
    }

    /** The same for the title. */
    static Optional<String> takeTitle(ObjectNode request) {
        Optional<String> title = Optional.ofNullable(request.remove(TITLE.name()))
                .filter(value -> !value.isNull())
                .map(value -> Phrases.printable(value.asText()).strip());
        if (title.filter(text -> text.isEmpty() || text.length() > LONGEST_TITLE)
                .isPresent()) {
            throw InputException.inOption(TITLE.name(), "a run's title has 1 to " + LONGEST_TITLE + " characters");
        }
        return title;
    }

    boolean touchesOptions() {
        return !replaced.isEmpty() || !added.isEmpty();
    }

    List<String> addedParticipants() {
        return Request.items(added.path("participant")).stream()
                .map(JsonNode::asText)
                .toList();
    }

    /** Where everybody takes part already, no option would notice a name that is not in the trials. */
    void checkAddedTo(Layout layout) {
        for (String name : addedParticipants()) {
            if (layout.overview().path(0).has("participant") && !layout.names(name)) {
                throw InputException.inOption("participant", "the run's trials have no participant '" + name + "'");
            }
        }
    }

    /** One HRTF serves everybody, but among several each must be found by its name. */
    void checkNobodyLoses(Layout before, Layout after) {
        if (added.isEmpty()) {
            return;
        }
        for (JsonNode row : after.overview()) {
            String name = row.path("participant").asText();
            String problem = row.path("problem").asText();
            if (!problem.isEmpty() && before.isMatched(name)) {
                throw InputException.inOption(
                        "add", "that would take the result of " + name + " away (" + problem + "); start a new run");
            }
        }
    }

    RunStatus applyTo(RunStatus status) {
        RunControls controls = status.controls();
        return status.with(priority.map(controls::with).orElse(controls).readmitting(addedParticipants()))
                .titled(title.orElse(status.title()));
    }

    /** With the added table of trials taken into the run's own, which a list of participants must then let through. */
    Amendment withJoined(AddedTrials.Joined joined, ObjectNode request) {
        ObjectNode newReplaced = replaced.deepCopy();
        ObjectNode newAdded = added.deepCopy();
        newAdded.remove(AddedTrials.OPTION);
        joined.replacements().forEachEntry(newReplaced::set);
        if (request.has("participant")) {
            ArrayNode names = newAdded.putArray("participant");
            Stream.concat(addedParticipants().stream(), joined.newcomers().stream())
                    .forEach(names::add);
        }
        return new Amendment(priority, title, newReplaced, newAdded);
    }

    ObjectNode applyTo(ObjectNode request, List<Option<?>> options) {
        ObjectNode changed = request.deepCopy().setAll(replaced);
        for (Map.Entry<String, JsonNode> field : added.properties()) {
            extend(changed, Request.find(field.getKey(), options), Request.items(field.getValue()));
        }
        return changed;
    }

    private static void extend(ObjectNode request, Option<?> option, List<JsonNode> more) {
        if (!option.is(Option.Trait.MANY)) {
            throw option.refuse("takes one value, so replace it rather than add to it");
        }
        List<JsonNode> given = Request.items(request.path(option.name()));
        List<JsonNode> before = given.isEmpty() ? Request.items(Json.tree(option.defaults())) : given;
        if (before.isEmpty() && option.name().equals("participant")) {
            // A filter that is not given lets everyone through, and naming some would shut out the rest.
            return;
        }
        ArrayNode all = request.putArray(option.name());
        // A file that was only named would compete with the upload that now brings it.
        before.stream().filter(item -> !Request.onlyNamed(item)).forEach(all::add);
        more.stream().distinct().filter(item -> !before.contains(item)).forEach(all::add);
    }
}
