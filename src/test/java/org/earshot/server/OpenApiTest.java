package org.earshot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.option.Option;
import org.earshot.server.Api.Answer;
import org.earshot.server.http.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the OpenAPI document against what the server really does. */
class OpenApiTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final String REQUEST = "{'kind': 'drill', 'participant': ['A', 'broken'], 'priority': 'low'}";
    private static final Map<String, String> BODIES = Map.of(
            "post /api/runs",
            REQUEST,
            "post /api/preview",
            REQUEST,
            "post /api/files",
            "a,b\n1,2\n",
            "patch /api/runs/{id}",
            "{'priority': 'high'}");

    private static TestServer server;
    private static Api api;
    private static JsonNode document;

    private record Operation(String method, String path, JsonNode described) {
        Answer call(String at) {
            return api.send(method.toUpperCase(Locale.ROOT), at, BODIES.getOrDefault(method + " " + path, ""));
        }
    }

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.start(data);
        api = server.api();
        document = api.get("/api/openapi.json").expect(200).json();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** What destroys comes last. */
    private static List<Operation> operations() {
        List<Operation> all = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, methods) ->
                        methods.forEachEntry((method, described) -> all.add(new Operation(method, path, described))));
        all.sort(Comparator.comparing(operation -> operation.method.equals("delete")));
        return all;
    }

    private static List<?> faults(JsonNode schema, JsonNode value) {
        assertThat(schema.isObject()).as("a schema").isTrue();
        return SCHEMAS.getSchema(schema).validate(value);
    }

    @Test
    void everyOperationOnRunsAndFilesAnswersAsDocumented() {
        String file =
                api.upload("a.csv", "x,y\n1,2\n".getBytes(UTF_8)).expect(201).header("Location");
        String run = api.start(REQUEST);
        api.awaitState(run, "done");
        String key = api.get(run + "/fitters").json().at("/0/key").asText();
        int checked = 0;
        for (Operation operation : operations()) {
            String at = operation
                    .path
                    .replace("/api/runs/{id}", run)
                    .replace("/api/files/{id}", file)
                    .replace("{key}", key)
                    .replace("/details", "/details?participant=A")
                    .replace("tables/{name}", "tables/laps")
                    .replace("attachments/{name}", "attachments/draws.nc");
            JsonNode responses = operation.described.path("responses");
            if (!at.contains("{") && !at.startsWith("/api/experiments") && !responses.has("101")) {
                assertDocumented(
                        responses,
                        operation.call(
                                at.equals("/api/files") && operation.method.equals("post") ? at + "?name=b.csv" : at),
                        at);
                checked++;
            }
        }
        assertThat(checked).isGreaterThanOrEqualTo(25);
    }

    private static void assertDocumented(JsonNode responses, Answer answer, String at) {
        JsonNode response = responses.path(String.valueOf(answer.status()));
        assertThat(response.isObject()).as("%s answered %s", at, answer).isTrue();
        if (answer.status() != 204) {
            String mediaType = answer.header("Content-Type").replaceFirst(";.*", "");
            assertThat(response.path("content").has(mediaType)
                            || response.path("content").has("*/*"))
                    .as("%s as %s", at, mediaType)
                    .isTrue();
            if (mediaType.equals("application/json")) {
                assertThat(faults(response.path("content").path(mediaType).path("schema"), answer.json()))
                        .as(at)
                        .isEmpty();
            }
        }
    }

    @Test
    void everyRouteWithAnIdRefusesAnUnknownOneAsDocumented() {
        for (Operation operation : operations()) {
            if (operation.path.contains("{")) {
                Answer answer = operation.call(operation.path.replaceAll("\\{\\w+}", "1"));
                assertThat(answer.problem(404)).as(operation.path).doesNotContain("no route");
                assertThat(faults(document.at("/components/schemas/Problem"), answer.json()))
                        .isEmpty();
            }
        }
    }

    @Test
    void everyRouteHasExactlyTheDocumentedMethods() {
        document.path("paths").forEachEntry((path, methods) -> {
            String allowed = api.send("OPTIONS", path.replaceAll("[{}]", ""), "")
                    .expect(405)
                    .header("Allow");
            assertThat(allowed.toLowerCase(Locale.ROOT).split(", "))
                    .containsExactlyInAnyOrderElementsOf(
                            methods.propertyStream().map(Map.Entry::getKey).toList());
        });
    }

    @Test
    void everyCommandAndOptionIsInTheDocumentAndTheForm() {
        JsonNode schema = document.at("/paths/~1api~1runs/post/requestBody/content/application~1json/schema");
        JsonNode form = api.get("/api/commands").json();
        List<Command> commands = Catalogue.commands();
        for (int i = 0; i < commands.size(); i++) {
            List<String> names =
                    commands.get(i).options().stream().map(Option::name).toList();
            assertThat(schema.path("anyOf").path(i).path("properties").fieldNames())
                    .toIterable()
                    .containsAll(names);
            assertThat(form.path(i).path("options").findValuesAsText("name")).isEqualTo(names);
            assertThat(names)
                    .as("words that requests keep for themselves")
                    .doesNotContain("kind", "priority", "add", "type", "ref");
        }

        assertThat(faults(schema, Json.parse(REQUEST.replace('\'', '"')))).isEmpty();
        assertThat(faults(schema, Json.parse("{\"kind\": \"drill\", \"steps\": 0}")))
                .isNotEmpty();
    }
}
