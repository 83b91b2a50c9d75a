package org.earshot.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.Config;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.runtime.Settings;
import org.earshot.server.http.Json;
import org.earshot.server.http.Problem;
import org.earshot.store.FileProblems;
import org.earshot.store.StoredFile;
import org.earshot.work.NamedFile;

/** The terminal's end of the server's routes. Whatever the server refuses becomes an {@link InputException}. */
public final class ServerClient {
    public static final Option<String> SERVER =
            Option.text("server", "The URL of a server to run on. Its token, if it has one, goes in EARSHOT_TOKEN.");

    private final HttpClient client;
    private final URI url;
    private final String token;

    public ServerClient(URI url, String token) {
        this.url = url;
        this.token = token;
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Duration.ofSeconds(10));
        if (url.getScheme().equals("http")) {
            // No redirect is followed, so TLS is never used, and setting it up is much of a short command's time.
            builder.sslContext(new SSLContext(null, null, "none") {}).sslParameters(new SSLParameters());
        }
        client = builder.build();
    }

    /** Takes an address as people type it: without a scheme, or copied from the browser with a page behind it. */
    public static ServerClient at(String typed) {
        String text = typed.strip();
        try {
            URI given = new URI(text.contains("://") ? text : "http://" + text);
            if (given.getHost() != null && List.of("http", "https").contains(given.getScheme())) {
                Config server = Settings.load().getConfig("earshot.server");
                int port = given.getPort() < 0 && !text.contains("://") ? server.getInt("port") : given.getPort();
                String token = server.getString("token").strip();
                return new ServerClient(
                        new URI(given.getScheme(), null, given.getHost(), port, "/", null, null), token);
            }
        } catch (URISyntaxException e) {
            // Refused below, like any other wrong address.
        }
        throw SERVER.refuse("takes a URL such as http://127.0.0.1:7440, not '" + typed + "'");
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public URI url() {
        return url;
    }

    public byte[] bytes(String path) {
        return accept(send("GET", path, BodyPublishers.noBody()));
    }

    public JsonNode get(String path) {
        return parse(bytes(path));
    }

    /** Like {@link #get}, but leaves a lost connection to the caller, who may want to wait. */
    JsonNode poll(String path) throws IOException {
        HttpResponse<byte[]> response = exchange("GET", path, BodyPublishers.noBody());
        // A proxy answers so while the server behind it restarts.
        if (response.statusCode() >= 502 && response.statusCode() <= 504) {
            throw new IOException("status " + response.statusCode());
        }
        return parse(accept(response));
    }

    public JsonNode post(String path, String json) {
        return parse(accept(send("POST", path, BodyPublishers.ofString(json))));
    }

    public void delete(String path) {
        accept(send("DELETE", path, BodyPublishers.noBody()));
    }

    /** Sends the file unless the server has it undamaged, and answers its id. */
    public String upload(NamedFile label, Path file) {
        String id = StoredFile.id(label.name(), label.hash());
        HttpResponse<byte[]> known = send("GET", "api/files/" + id, BodyPublishers.noBody());
        if (known.statusCode() == 200 && !parse(known.body()).path("damaged").asBoolean()) {
            return id;
        }
        try {
            HttpResponse<byte[]> stored =
                    send("POST", "api/files?name=" + encode(label.name()), BodyPublishers.ofFile(file));
            return parse(accept(stored)).path("id").asText();
        } catch (FileNotFoundException e) {
            throw new InputException("cannot read " + label.name() + ": " + FileProblems.reason(e));
        }
    }

    InputException unreachable(IOException cause) {
        if (cause instanceof SSLException) {
            return new InputException(
                    "cannot trust " + url + ": " + cause.getMessage() + "; name a store that holds its"
                            + " certificate with EARSHOT_OPTS=-Djavax.net.ssl.trustStore=FILE");
        }
        String why = cause instanceof ConnectException || cause.getMessage() == null ? "" : ": " + cause.getMessage();
        return new InputException(
                "no answer from " + url + why + "; is 'earshot serve' running there, and is the URL right?");
    }

    private HttpResponse<byte[]> send(String method, String path, BodyPublisher body) {
        try {
            return exchange(method, path, body);
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private HttpResponse<byte[]> exchange(String method, String path, BodyPublisher body) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(url.resolve(path)).method(method, body);
        if (method.equals("GET")) {
            request.timeout(Duration.ofMinutes(2));
        }
        if (!token.matches("[!-~]*")) {
            throw new InputException("EARSHOT_TOKEN must be ASCII characters without spaces");
        } else if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return client.send(request.build(), BodyHandlers.ofByteArray());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    private byte[] accept(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        if (status == 401) {
            String fault = token.isEmpty() ? " needs its token" : " has another token";
            throw new InputException(url + fault + "; put it in the environment variable EARSHOT_TOKEN");
        }
        if (!response.headers().firstValue("Content-Type").orElse("").contains("problem+json")) {
            throw new InputException(url + " answered with status " + status + ", and not as an Earshot server does");
        }
        throw new InputException(
                Json.read(new String(response.body(), UTF_8), Problem.class).detail());
    }

    private JsonNode parse(byte[] body) {
        try {
            return Json.read(new String(body, UTF_8), JsonNode.class);
        } catch (UncheckedIOException e) {
            throw new InputException(url + " does not answer as an Earshot server does");
        }
    }
}
