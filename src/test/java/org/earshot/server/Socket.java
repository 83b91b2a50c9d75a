package org.earshot.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.earshot.server.http.Json;

/** A test's end of a WebSocket. */
public final class Socket implements WebSocket.Listener, AutoCloseable {
    private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private WebSocket socket;

    static Socket open(Api api, String path) {
        Socket listener = new Socket();
        WebSocket.Builder builder = api.client().newWebSocketBuilder();
        for (int i = 0; i < api.headers().size(); i += 2) {
            builder.header(api.headers().get(i), api.headers().get(i + 1));
        }
        URI url = URI.create(api.url().resolve(path).toString().replaceFirst("http", "ws"));
        listener.socket = builder.buildAsync(url, listener).join();
        return listener;
    }

    public JsonNode next() {
        try {
            return Objects.requireNonNull(messages.poll(Api.PATIENCE.toSeconds(), TimeUnit.SECONDS), "no message came");
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** The messages up to and including the first that matches. */
    public List<JsonNode> until(Predicate<JsonNode> last) {
        List<JsonNode> seen = new ArrayList<>();
        do {
            seen.add(next());
        } while (!last.test(seen.get(seen.size() - 1)));
        return seen;
    }

    public JsonNode next(String type) {
        List<JsonNode> seen = until(message -> message.path("type").asText().equals(type));
        return seen.get(seen.size() - 1);
    }

    public List<JsonNode> untilState(String state) {
        return until(message -> message.path("state").asText().equals(state));
    }

    /** Sends JSON, which may have single quotes, and waits for the reply. */
    public JsonNode ask(String json) {
        socket.sendText(json.replace('\'', '"'), true).join();
        return next("reply");
    }

    public CompletableFuture<Void> closed() {
        return closed;
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            messages.add(Json.read(partial.toString(), JsonNode.class));
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        closed.complete(null);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        closed.complete(null);
    }

    @Override
    public void close() {
        socket.abort();
    }
}
