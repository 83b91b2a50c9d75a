package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.earshot.server.http.Json;

/**
 * A client, as a script would be. JSON may be written with single quotes.
 *
 * @param headers names and values in turn, sent with every request
 */
public record Api(URI url, HttpClient client, List<String> headers) {
    public static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final HttpClient SHARED =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Answer(int status, HttpHeaders headers, String text) {
        public JsonNode json() {
            return Json.read(text, JsonNode.class);
        }

        public Answer expect(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            return this;
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** The message of an error, which must be a well-formed problem with this status. */
        public String problem(int expected) {
            expect(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().path("status").asInt()).isEqualTo(expected);
            return json().path("detail").asText();
        }
    }

    public Api(URI url) {
        this(url, SHARED, List.of());
    }

    public Api with(String... namesAndValues) {
        return new Api(url, client, List.of(namesAndValues));
    }

    public Answer get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public Answer post(String path) {
        return send("POST", path, BodyPublishers.noBody());
    }

    public Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody());
    }

    public Answer send(String method, String path, String json) {
        return send(method, path, BodyPublishers.ofString(json.replace('\'', '"')));
    }

    public Answer send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(url.resolve(path)).method(method, body).timeout(PATIENCE);
        if (!headers.isEmpty()) {
            request.headers(headers.toArray(String[]::new));
        }
        HttpResponse<String> response = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    public Answer upload(String name, byte[] content) {
        return send("POST", "/api/files?name=" + encode(name), BodyPublishers.ofByteArray(content));
    }

    /** Answers the file's id. */
    public String upload(Path file) {
        try {
            Answer answer = upload(file.getFileName().toString(), Files.readAllBytes(file));
            return answer.expect(201).json().path("id").asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts a run, and answers its path. */
    public String start(String request) {
        return send("POST", "/api/runs", request).expect(201).header("Location");
    }

    public JsonNode awaitState(String path, String state) {
        return await(path, json -> json.path("state").asText().equals(state));
    }

    public JsonNode await(String path, Predicate<JsonNode> condition) {
        return eventually(() -> get(path).expect(200).json(), condition);
    }

    public Socket socket(String path) {
        return Socket.open(this, path);
    }

    public static <T> T eventually(Supplier<T> look, Predicate<T> condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        T seen = look.get();
        while (!condition.test(seen)) {
            assertThat(System.nanoTime() - deadline)
                    .as("waited in vain; last saw %s", seen)
                    .isNegative();
            LockSupport.parkNanos(20_000_000);
            seen = look.get();
        }
        return seen;
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
