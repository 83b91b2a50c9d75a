package org.earshot.server.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.ValueType;
import org.earshot.problem.InputException;
import org.earshot.store.FileStore;
import org.earshot.store.StoredFile;

/** A JSON object read as options. A file is only ever the id of an upload, so no request can name a path. */
public record Request(Arguments arguments, List<RequestInput> inputs) {
    private static final Set<String> FILE_FIELDS = Set.of("id", "name", "participant", "searched");

    /** Refuses unknown options, missing ones, bad values and files that are not there. */
    public static Request read(ObjectNode json, List<Option<?>> options, FileStore store) {
        Reader reader = new Reader(store);
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            Option<?> option = find(field.getKey(), options);
            items(field.getValue()).forEach(item -> reader.add(option, item));
        }
        return new Request(new Arguments(reader.values, reader.files).checkedAgainst(options), reader.inputs);
    }

    public static Option<?> find(String name, List<Option<?>> options) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.inOption(
                        name,
                        "there is no option '" + name + "' here; there are "
                                + String.join(
                                        ", ", options.stream().map(Option::name).toList())));
    }

    /** The values of an option, whether one was given, a list or none. */
    public static List<JsonNode> items(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().toList();
        }
        return value.isNull() || value.isMissingNode() ? List.of() : List.of(value);
    }

    /** Whether this value is a file that takes part in matching by its name, but was not uploaded. */
    public static boolean onlyNamed(JsonNode item) {
        return item.has("name") && !item.has("id");
    }

    public List<String> fileIds() {
        return inputs.stream().map(RequestInput::id).toList();
    }

    private static final class Reader {
        private final Map<String, List<String>> values = new TreeMap<>();
        private final Map<String, List<FileArgument>> files = new TreeMap<>();
        private final List<RequestInput> inputs = new ArrayList<>();
        private final FileStore store;

        Reader(FileStore store) {
            this.store = store;
        }

        void add(Option<?> option, JsonNode item) {
            if (option.type() instanceof ValueType.File type && (item.isObject() || !isWord(type, item))) {
                addFile(option, type, item);
            } else if (item.isValueNode() && !item.isNull()) {
                values.computeIfAbsent(option.name(), name -> new ArrayList<>()).add(item.asText());
            } else {
                throw option.refuse("takes strings, numbers or booleans, not " + item);
            }
        }

        /** An id may happen to be all digits, and so look like a count. */
        private boolean isWord(ValueType.File type, JsonNode item) {
            return type.isWord(item.asText()) && store.find(item.asText()).isEmpty();
        }

        private void addFile(Option<?> option, ValueType.File type, JsonNode item) {
            if (!item.propertyStream().map(Map.Entry::getKey).allMatch(FILE_FIELDS::contains)) {
                throw option.refuse(
                        "takes a file with only the fields id, name, participant and searched, not " + item);
            }
            String participant =
                    item.hasNonNull("participant") ? item.path("participant").asText() : null;
            boolean searched = item.path("searched").asBoolean(participant != null);
            List<FileArgument> offered = files.computeIfAbsent(option.name(), name -> new ArrayList<>());
            if (onlyNamed(item)) {
                String name = item.path("name").asText();
                offered.add(new FileArgument(name, participant, searched, () -> {
                    throw option.refuse("needs " + name + ", which has not been uploaded");
                }));
            } else {
                StoredFile file = stored(option, type, item.isObject() ? item.path("id") : item);
                offered.add(new FileArgument(file.name(), participant, searched, file::sha256));
                inputs.add(new RequestInput(option.name(), file.id(), file.name(), file.sha256()));
            }
        }

        private StoredFile stored(Option<?> option, ValueType.File type, JsonNode id) {
            String words = type.words().isEmpty() ? "" : String.join(", ", type.words()) + " or ";
            StoredFile file = store.find(id.asText())
                    .orElseThrow(() -> option.refuse("takes " + words + "the id of an uploaded file, and '"
                            + id.asText() + "' is none; upload the file to /api/files first"));
            if (!file.intact()) {
                throw file.damage();
            }
            FileKind kind = FileKind.valueOf(file.kind().toUpperCase(Locale.ROOT));
            if (!Uploads.mayStandFor(kind, type.kind())) {
                throw option.refuse("takes " + Uploads.describe(type.kind()) + ", and " + file.name() + " is "
                        + Uploads.describe(kind));
            }
            return file;
        }
    }
}
