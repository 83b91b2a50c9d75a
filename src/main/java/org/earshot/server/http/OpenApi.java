package org.earshot.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.earshot.server.http.Endpoint.Operation;

/** The OpenAPI 3.1 document, made from the endpoints that the router serves. */
public final class OpenApi {
    private OpenApi() {}

    /** The endpoint that describes these others and itself. */
    public static Endpoint endpoint(List<Endpoint> others, String version) {
        Operation self = Endpoint.get("/api/openapi.json", "This document.").answers(Schemas.typed("object"));
        List<Operation> operations = Stream.concat(others.stream().map(Endpoint::operation), Stream.of(self))
                .toList();
        return self.quick(call -> Replies.json(document(operations, version)));
    }

    private static ObjectNode document(List<Operation> operations, String version) {
        ObjectNode document = Json.object().put("openapi", "3.1.0");
        document.putObject("info").put("title", "Earshot").put("version", version);
        ObjectNode paths = document.putObject("paths");
        for (Operation operation : operations) {
            paths.withObjectProperty(operation.path)
                    .set(operation.method.toLowerCase(Locale.ROOT), describe(operation));
        }
        ObjectNode components = document.putObject("components");
        components.putObject("schemas").set("Problem", Schemas.of(Problem.class));
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        // The empty alternative is the server on loopback, which needs no token.
        ArrayNode security = document.putArray("security");
        security.addObject().putArray("token");
        security.addObject();
        return document;
    }

    private static ObjectNode describe(Operation operation) {
        String id = (operation.method + operation.path.replace("/api/", "/"))
                .toLowerCase(Locale.ROOT)
                .replaceAll("[{}]", "")
                .replaceAll("\\W", "_");
        ObjectNode described = Json.object().put("operationId", id).put("summary", operation.summary);
        addParameters(operation, described.putArray("parameters"));
        if (operation.jsonBody != null) {
            requestBody(described, Operation.JSON).set("schema", operation.jsonBody);
        } else if (operation.rawBody) {
            requestBody(described, "application/octet-stream");
        }
        ObjectNode responses = described.putObject("responses");
        ObjectNode success =
                responses.putObject(String.valueOf(operation.status)).put("description", "Success.");
        if (!operation.answers.isEmpty()) {
            success.set("content", operation.answers);
        }
        responses
                .putObject("default")
                .put("description", "A refusal or a failure.")
                .putObject("content")
                .putObject(Problem.MEDIA_TYPE)
                .putObject("schema")
                .put("$ref", "#/components/schemas/Problem");
        if (operation.open) {
            described.putArray("security");
        }
        return described;
    }

    private static ObjectNode requestBody(ObjectNode operation, String mediaType) {
        return operation
                .putObject("requestBody")
                .put("required", true)
                .putObject("content")
                .putObject(mediaType);
    }

    private static void addParameters(Operation operation, ArrayNode parameters) {
        JsonNode text = Schemas.typed("string");
        for (String segment : operation.segments()) {
            if (segment.startsWith("{")) {
                parameters
                        .addObject()
                        .put("name", segment.substring(1, segment.length() - 1))
                        .put("in", "path")
                        .put("required", true)
                        .set("schema", text);
            }
        }
        operation.queries.forEachEntry((name, help) -> parameters
                .addObject()
                .put("name", name)
                .put("in", "query")
                .put("description", help.asText())
                .set("schema", text));
    }
}
