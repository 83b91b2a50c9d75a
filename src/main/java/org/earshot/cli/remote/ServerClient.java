package org.earshot.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.typesafe.config.Config;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLException;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.runtime.Settings;
import org.earshot.server.http.Json;
import org.earshot.server.http.Problem;
import org.earshot.store.FileProblems;
import org.earshot.store.StoredFile;
import org.earshot.work.NamedFile;
import org.jspecify.annotations.Nullable;

/** The terminal's end of the server's routes. Whatever the server refuses becomes an {@link InputException}. */
public final class ServerClient {
    public static final Option<String> SERVER =
            Option.text("server", "The URL of a server to run on. Its token, if it has one, goes in EARSHOT_TOKEN.");

    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final Duration TO_GET = Duration.ofMinutes(2);

    private record Body(long length, Content content) {}

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Reply(int status, String type, byte[] body) {}

    private final URI url;
    private final String token;

    public ServerClient(URI url, String token) {
        this.url = url;
        this.token = token;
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
        return accept(send("GET", path, null));
    }

    public JsonNode get(String path) {
        return parse(bytes(path));
    }

    /** Like {@link #get}, but leaves a lost connection to the caller, who may want to wait. */
    JsonNode poll(String path) throws IOException {
        Reply response = exchange("GET", path, null);
        // A proxy answers so while the server behind it restarts.
        if (response.status() >= 502 && response.status() <= 504) {
            throw new IOException("status " + response.status());
        }
        return parse(accept(response));
    }

    public JsonNode post(String path, String json) {
        byte[] bytes = json.getBytes(UTF_8);
        return parse(accept(send("POST", path, new Body(bytes.length, out -> out.write(bytes)))));
    }

    /** With an empty body, since Java would otherwise send it again when a connection breaks. */
    public void delete(String path) {
        accept(send("DELETE", path, new Body(0, out -> {})));
    }

    /** Sends the file unless the server has it undamaged, and answers its id. */
    public String upload(NamedFile label, Path file) {
        String id = StoredFile.id(label.name(), label.hash());
        Reply known = send("GET", "api/files/" + id, null);
        if (known.status() == 401) {
            accept(known);
        }
        if (known.status() == 200 && !parse(known.body()).path("damaged").asBoolean()) {
            return id;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Reply stored =
                    send("POST", "api/files?name=" + encode(label.name()), new Body(Files.size(file), in::transferTo));
            return parse(accept(stored)).path("id").asText();
        } catch (IOException e) {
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

    private Reply send(String method, String path, @Nullable Body body) {
        try {
            return exchange(method, path, body);
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    /** Java's newer HttpClient would take a fifth of this process's time to start. */
    private Reply exchange(String method, String path, @Nullable Body body) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) url.resolve(path).toURL().openConnection();
        request.setRequestMethod(method);
        request.setInstanceFollowRedirects(false);
        request.setConnectTimeout((int) TO_CONNECT.toMillis());
        request.setReadTimeout(method.equals("GET") ? (int) TO_GET.toMillis() : 0);
        request.setRequestProperty("Accept", "*/*");
        if (!token.matches("[!-~]*")) {
            throw new InputException("EARSHOT_TOKEN must be ASCII characters without spaces");
        } else if (!token.isEmpty()) {
            request.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (body != null) {
            request.setRequestProperty("Content-Type", "application/octet-stream");
            // With a length given, nothing is held in memory or sent twice.
            request.setFixedLengthStreamingMode(body.length);
            request.setDoOutput(true);
            try (OutputStream out = request.getOutputStream()) {
                body.content.writeTo(out);
            }
        }
        int status = request.getResponseCode();
        try (InputStream in = status < 400 ? request.getInputStream() : request.getErrorStream()) {
            byte[] content = in == null ? new byte[0] : in.readAllBytes();
            // Java takes a connection that closes early for the end of the body.
            if (in != null && content.length < request.getContentLengthLong()) {
                throw new IOException("the answer was cut off");
            }
            return new Reply(status, String.valueOf(request.getContentType()), content);
        }
    }

    private byte[] accept(Reply response) {
        int status = response.status();
        if (status / 100 == 2) {
            return response.body();
        }
        if (status == 401) {
            String fault = token.isEmpty() ? " needs its token" : " has another token";
            throw new InputException(url + fault + "; put it in the environment variable EARSHOT_TOKEN");
        }
        if (!response.type().contains("problem+json")) {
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
