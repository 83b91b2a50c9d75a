package org.earshot.server.http;

import akka.http.javadsl.model.HttpRequest;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One request to an {@link Endpoint}.
 *
 * @param parameters those of the path and the query, by name
 * @param body empty unless the endpoint takes JSON
 */
public record Call(HttpRequest request, Map<String, String> parameters, String body) {
    public String path(String name) {
        return Objects.requireNonNull(parameters.get(name), name);
    }

    public Optional<String> query(String name) {
        return Optional.ofNullable(parameters.get(name));
    }

    public ObjectNode json() {
        return Json.parse(body);
    }
}
