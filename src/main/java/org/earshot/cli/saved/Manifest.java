package org.earshot.cli.saved;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Defaults;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.problem.InputException;
import org.earshot.store.FileProblems;
import org.earshot.store.FileSearch;
import org.earshot.store.LocalFiles;
import org.earshot.store.Release;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to repeat a run, and to tell whether the repeat gave the same.
 *
 * @param options what the user gave
 * @param defaults what applied for the rest; they are for the reader, since giving an option can change its meaning
 * @param results the SHA-256 of each table and attachment, by file name
 */
public record Manifest(
        int manifestVersion,
        String earshotVersion,
        String command,
        Map<String, List<String>> options,
        Map<String, List<String>> defaults,
        Map<String, List<Input>> files,
        Map<String, String> results) {
    public static final String FILE_NAME = "manifest.json";

    private static final int VERSION = 1;
    private static final String MAX_THINNING = "max_thinning";
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(SerializationFeature.INDENT_OUTPUT);

    /**
     * A file that was offered. Unused ones are here too, because they decide who is matched with which.
     *
     * @param place as it was typed
     * @param path from the manifest's folder, so that a project can be moved as a whole
     * @param sha256 absent if the file was not used
     */
    public record Input(
            String place,
            String path,
            @Nullable String participant,
            boolean searched,
            @Nullable String sha256) {
        public Input {
            Objects.requireNonNull(place);
            Objects.requireNonNull(path);
        }
    }

    public Manifest {
        defaults = Objects.requireNonNullElse(defaults, Map.of());
        List.of(earshotVersion, command, options, files, results).forEach(Objects::requireNonNull);
    }

    static Manifest of(
            Command command, Arguments arguments, LocalFiles inputs, Path folder, Map<String, String> results) {
        Map<String, List<Input>> files = new TreeMap<>();
        arguments
                .files()
                .forEach((name, offered) -> files.put(
                        name,
                        offered.stream()
                                .map(file -> describe(file, inputs, folder))
                                .toList()));
        return new Manifest(
                VERSION,
                Release.version(),
                command.name(),
                new TreeMap<>(arguments.values()),
                Defaults.of(command, arguments),
                files,
                results);
    }

    public static Manifest read(Path file) {
        try {
            JsonNode tree = JSON.readTree(Files.readAllBytes(file));
            int version = tree.path("manifest_version").asInt();
            if (version > VERSION) {
                throw new InputException(file + " was written by a newer Earshot; use version "
                        + tree.path("earshot_version").asText() + " or later");
            }
            if (version < 1) {
                throw notAManifest(file);
            }
            return JSON.treeToValue(tree, Manifest.class);
        } catch (JacksonException e) {
            throw notAManifest(file);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + FileProblems.reason(e));
        }
    }

    byte[] json() {
        try {
            return JSON.writeValueAsBytes(this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The run's arguments again. It refuses a file that is gone or has changed. */
    public Arguments arguments(Path folder, LocalFiles inputs) {
        Map<String, List<FileArgument>> offered = new TreeMap<>();
        files.forEach((name, list) -> offered.put(
                name, list.stream().map(input -> find(input, folder, inputs)).toList()));
        Map<String, List<String>> given = new TreeMap<>(options);
        // Chains did not go on by themselves before there was an option to bound them.
        if (command.equals("posterior") && !defaults.containsKey(MAX_THINNING)) {
            given.putIfAbsent(MAX_THINNING, List.of("1"));
        }
        return new Arguments(given, offered);
    }

    private static FileArgument find(Input input, Path folder, LocalFiles inputs) {
        Path beside =
                folder.toAbsolutePath().resolve(FileProblems.path(input.path)).normalize();
        Path path = Files.exists(beside) ? beside : FileProblems.path(input.place);
        FileArgument file = inputs.offer(input.place, path, input.participant, input.searched);
        if (input.sha256 != null && !Files.exists(path)) {
            throw new InputException("the run used " + input.place + ", which is neither there nor at " + beside);
        }
        if (input.sha256 != null && !file.use().hash().equals(input.sha256)) {
            throw new InputException(path + " has changed since the run, so the run cannot be repeated exactly");
        }
        return file;
    }

    private static Input describe(FileArgument file, LocalFiles inputs, Path folder) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = inputs.pathOf(file).toAbsolutePath().normalize();
        Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
        return new Input(
                file.place(),
                FileSearch.withSlashes(path.toString()),
                file.participant(),
                file.searched(),
                inputs.hashIfUsed(file).orElse(null));
    }

    private static InputException notAManifest(Path file) {
        return new InputException(file + " is not a manifest; name a folder that --out wrote, or its " + FILE_NAME);
    }
}
