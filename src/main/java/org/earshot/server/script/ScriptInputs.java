package org.earshot.server.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.server.files.Request;
import org.earshot.store.FilesInUse;
import org.earshot.store.LocalFiles;

/**
 * The files of one run. A request names each as {@code {"path": …}}, which may be a folder or a pattern as in the
 * terminal, or as an upload's {@code {"id": …, "name": …}}. Either may have a {@code participant}.
 */
final class ScriptInputs {
    private final List<String> warnings = new ArrayList<>();
    private final LocalFiles files = new LocalFiles(warnings::add);
    private final List<Path> uploads = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final ScratchFolder scratch;
    private final FilesInUse inUse;

    ScriptInputs(ScratchFolder scratch, FilesInUse inUse) {
        this.scratch = scratch;
        this.inUse = inUse;
        inUse.add(files);
    }

    Arguments read(ObjectNode request, List<Option<?>> options) {
        Map<String, List<String>> values = new TreeMap<>();
        Map<String, List<FileArgument>> offered = new TreeMap<>();
        for (Map.Entry<String, JsonNode> field : request.properties()) {
            Option<?> option = Request.find(field.getKey(), options);
            for (JsonNode item : Request.items(field.getValue())) {
                if (item.isObject()) {
                    offered.computeIfAbsent(option.name(), name -> new ArrayList<>())
                            .addAll(offer(option, item));
                } else {
                    values.computeIfAbsent(option.name(), name -> new ArrayList<>())
                            .add(item.asText());
                }
            }
        }
        return new Arguments(values, offered).checkedAgainst(options);
    }

    LocalFiles files() {
        return files;
    }

    /** What searching the folders found. */
    List<String> warnings() {
        return warnings;
    }

    /** An upload serves one run, and leaves the disk with its end. */
    void release() {
        inUse.remove(files);
        uploads.forEach(ScratchFolder::discard);
    }

    private List<FileArgument> offer(Option<?> option, JsonNode item) {
        List<FileArgument> found = item.has("path")
                ? files.arguments(
                                List.of(option),
                                unused -> List.of(item.path("path").asText()))
                        .files(option)
                : List.of(upload(item));
        if (!item.hasNonNull("participant")) {
            return found;
        }
        String participant = item.path("participant").asText();
        return found.stream()
                .map(file -> new FileArgument(file.place(), participant, true, file.hash()))
                .toList();
    }

    private FileArgument upload(JsonNode item) {
        Path file = scratch.file(item.path("id").asText());
        uploads.add(file);
        String name = item.path("name").asText();
        // Uploads may share a name and still differ.
        String place = names.add(name) ? name : file.toString();
        return new FileArgument(
                name, null, false, files.offer(place, file, null, false).hash());
    }
}
