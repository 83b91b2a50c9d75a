package org.earshot.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.option.ValueType;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.Socket;
import org.earshot.server.TestServer;

/** All that a program can rely on, one fact to a line. A later release may add lines, but may lose none. */
public final class PublicInterface {
    private final SortedSet<String> lines = new TreeSet<>();

    private PublicInterface() {}

    /** @param data an empty folder for a server */
    public static SortedSet<String> lines(Path data) {
        PublicInterface found = new PublicInterface();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.earshot.api").stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .forEach(found::addJava);
        for (Subcommand command : Subcommands.all()) {
            found.addOptions("command " + command.name(), command.options());
        }
        found.addOptions("experiment", ExperimentOptions.ALL);
        try (TestServer server = TestServer.start(data)) {
            found.addRoutes(server.api().get("/api/openapi.json").expect(200).json());
            found.addRunEvents(server.api());
            found.addExperimentEvents(server.api());
        }
        return found.lines;
    }

    private void addJava(Class<?> type) {
        lines.add("java " + type.toGenericString());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(above -> lines.add("java " + type.getName() + " is a " + above.getTypeName()));
        Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> lines.add("java " + member.toGenericString().replace("synchronized ", "")));
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(field -> lines.add("java " + field));
        // One more would break a class that implements the type.
        List<String> toImplement = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
        lines.add("java " + type.getName() + " leaves abstract " + toImplement);
    }

    private void addOptions(String owner, List<Option<?>> options) {
        lines.add(owner);
        int position = 0;
        for (Option<?> option : options) {
            String name = owner + " " + option.flag();
            lines.add(option.is(Trait.POSITIONAL) ? name + " is argument " + ++position : name);
            if (option.is(Trait.MANY)) {
                lines.add(name + " takes a list");
            }
            if (!option.is(Trait.REQUIRED)) {
                lines.add(name + " may be left out");
            }
            if (!option.defaults().isEmpty()) {
                lines.add(name + " defaults to " + String.join(",", option.defaults()));
            }
            words(option.type()).forEach(word -> lines.add(name + " takes " + word));
        }
    }

    private static List<String> words(ValueType<?> type) {
        if (type instanceof ValueType.Choice<?> choice) {
            return choice.words();
        }
        return type instanceof ValueType.File file ? file.words() : List.of();
    }

    private void addRoutes(JsonNode document) {
        document.path("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(method -> {
                    String route = "route " + method.getKey() + " " + path.getKey();
                    JsonNode operation = method.getValue();
                    lines.add(route);
                    operation
                            .path("parameters")
                            .forEach(parameter -> lines.add(
                                    route + " has " + parameter.path("name").asText()));
                    addBody(route + " takes", operation.path("requestBody"), document);
                    operation.path("responses").properties().stream()
                            .filter(response -> response.getKey().matches("[12]\\d\\d"))
                            .forEach(response ->
                                    addBody(route + " answers " + response.getKey(), response.getValue(), document));
                }));
    }

    private void addBody(String place, JsonNode body, JsonNode document) {
        body.path("content").properties().forEach(type -> {
            lines.add(place + " " + type.getKey());
            addFields(place + " $", type.getValue().path("schema"), document, List.of());
        });
    }

    /** Fields go by their path, since the names of schemas are no part of the promise. */
    private void addFields(String place, JsonNode schema, JsonNode document, List<String> within) {
        String reference = schema.path("$ref").asText();
        if (schema.isMissingNode() || within.contains(reference)) {
            return;
        }
        if (!reference.isEmpty()) {
            List<String> deeper =
                    Stream.concat(within.stream(), Stream.of(reference)).toList();
            addFields(place, document.at(reference.substring(1)), document, deeper);
        }
        schema.path("properties").properties().forEach(field -> {
            lines.add(place + "." + field.getKey());
            addFields(place + "." + field.getKey(), field.getValue(), document, within);
        });
        addFields(place + "[]", schema.path("items"), document, within);
        Stream.of("oneOf", "anyOf", "allOf")
                .flatMap(kind -> schema.path(kind).valueStream())
                .forEach(choice -> addFields(place, choice, document, within));
    }

    /** The run is too long to end before each kind of event has come. */
    private void addRunEvents(Api api) {
        String run = api.start("{'kind': 'demo', 'listeners': 4, 'repetitions': 3, 'precision': 0.01}");
        try (Socket socket = api.socket(run + "/events?after=0")) {
            Stream.of("snapshot", "layout", "state", "fitter", "fitter_progress", "progress")
                    .forEach(type -> awaitEvent("run", socket, type));
            addEvent("run", socket.ask("{'type': 'pause', 'ref': 1}"));
            api.delete(run).expect(204);
            awaitEvent("run", socket, "deleted");
        }
    }

    private void addExperimentEvents(Api api) {
        Lab lab = Lab.start(api, ", 'grid': 150");
        lab.next();
        try (Socket socket = api.socket(lab.path() + "/events")) {
            awaitEvent("experiment", socket, "snapshot");
            lab.answer(1).estimates();
            lab.control("pause");
            Stream.of("trial", "estimate", "next", "control", "state")
                    .forEach(type -> awaitEvent("experiment", socket, type));
        }
    }

    private void awaitEvent(String stream, Socket socket, String type) {
        while (!lines.contains("event " + stream + " " + type + " type")) {
            addEvent(stream, socket.next());
        }
    }

    /** Two levels of fields; what lies deeper depends on the moment. */
    private void addEvent(String stream, JsonNode event) {
        List<String> fields = new ArrayList<>();
        event.properties().forEach(field -> {
            fields.add(field.getKey());
            field.getValue().fieldNames().forEachRemaining(inner -> fields.add(field.getKey() + "." + inner));
        });
        fields.forEach(
                field -> lines.add("event " + stream + " " + event.path("type").asText() + " " + field));
    }
}
