package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the OpenAPI document against what the routes of an experiment answer. */
class ExperimentDocumentTest {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    @Test
    void everyOperationAnswersAsDocumented(@TempDir Path data) {
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            JsonNode paths = api.get("/api/openapi.json").json().path("paths");
            Api.Answer started = Lab.request(api, "").expect(201);
            assertFits(paths.at("/~1api~1experiments/post/responses/201"), started);
            Lab lab = new Lab(api, started.header("Location"));
            lab.next();
            for (String operation : List.of(
                    "get /{id}/next",
                    "put /{id}/trials/{n} {'azi_response':1,'ele_response':2}",
                    "post /{id}/trials/{n}/exclude",
                    "post /{id}/trials/{n}/restore",
                    "post /{id}/force {'azi_target':0,'ele_target':0}",
                    "post /{id}/pause",
                    "post /{id}/resume",
                    "post /{id}/stop",
                    "get /{id}/next",
                    "get /{id}/trials",
                    "get /{id}/controls",
                    "get /{id}",
                    "get ")) {
                String[] words = (operation + " ").split(" ", -1);
                String path = "/api/experiments" + words[1];
                Api.Answer answer = api.send(
                        words[0].toUpperCase(Locale.ROOT),
                        path.replace("{id}", lab.id()).replace("{n}", "1"),
                        words[2]);
                assertFits(paths.path(path).path(words[0]).at("/responses/200"), answer.expect(200));
            }
        }
    }

    private static void assertFits(JsonNode response, Api.Answer answer) {
        JsonNode schema = response.at("/content/application~1json/schema");
        assertThat(schema.has("type")).as("a schema for %s", answer.text()).isTrue();
        assertThat(SCHEMAS.getSchema(schema).validate(answer.json())).isEmpty();
    }
}
