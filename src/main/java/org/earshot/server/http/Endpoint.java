package org.earshot.server.http;

import akka.http.javadsl.model.HttpResponse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A route, declared once: the router and the OpenAPI document are both made from it. */
public record Endpoint(Operation operation, Pace pace, Function<Call, CompletionStage<HttpResponse>> handler) {
    /** Which threads the handler runs on. Either may block. */
    public enum Pace {
        QUICK,
        /** It reads input files or renders much, so quick handlers must not queue behind it. */
        SLOW
    }

    public static Operation get(String path, String summary) {
        return new Operation("GET", path, summary);
    }

    public static Operation post(String path, String summary) {
        return new Operation("POST", path, summary);
    }

    public static Operation put(String path, String summary) {
        return new Operation("PUT", path, summary);
    }

    public static Operation patch(String path, String summary) {
        return new Operation("PATCH", path, summary);
    }

    public static Operation delete(String path, String summary) {
        return new Operation("DELETE", path, summary);
    }

    /** What a route takes and answers. Its path names parameters in braces, as in {@code /api/runs/{id}}. */
    public static final class Operation {
        static final String JSON = "application/json";

        final String method;
        final String path;
        final String summary;
        final ObjectNode queries = Json.object();
        final ObjectNode answers = Json.object();

        @Nullable
        JsonNode jsonBody;

        boolean rawBody;
        boolean open;
        int status = 200;

        private Operation(String method, String path, String summary) {
            this.method = method;
            this.path = path;
            this.summary = summary;
        }

        /** Declares a query parameter. Any other is refused, so that a misspelt one cannot go unnoticed. */
        public Operation query(String name, String help) {
            queries.put(name, help);
            return this;
        }

        public Operation takes(JsonNode schema) {
            jsonBody = schema;
            return this;
        }

        /** The handler consumes the request's entity itself. */
        public Operation takesBytes() {
            rawBody = true;
            return this;
        }

        public Operation answers(JsonNode schema) {
            answers.putObject(JSON).set("schema", schema);
            return this;
        }

        public Operation answers(String mediaType) {
            answers.putObject(mediaType);
            return this;
        }

        /** The status of success, if not 200. */
        public Operation status(int code) {
            status = code;
            return this;
        }

        public Operation withoutToken() {
            open = true;
            return this;
        }

        public Endpoint quick(Function<Call, HttpResponse> handler) {
            return later(handler.andThen(CompletableFuture::completedFuture));
        }

        public Endpoint slow(Function<Call, HttpResponse> handler) {
            return new Endpoint(this, Pace.SLOW, handler.andThen(CompletableFuture::completedFuture));
        }

        public Endpoint later(Function<Call, CompletionStage<HttpResponse>> handler) {
            return new Endpoint(this, Pace.QUICK, handler);
        }

        List<String> segments() {
            return List.of(path.substring(1).split("/", -1));
        }
    }
}
