package org.earshot.server.events;

import akka.NotUsed;
import akka.http.javadsl.model.AttributeKeys;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.ws.Message;
import akka.http.javadsl.model.ws.TextMessage;
import akka.http.javadsl.model.ws.WebSocketUpgrade;
import akka.japi.Pair;
import akka.stream.javadsl.Flow;
import akka.stream.javadsl.Source;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.earshot.problem.InputException;
import org.earshot.server.events.Channel.Snapshot;
import org.earshot.server.events.EventLog.Page;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.Problem;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Threads;
import org.earshot.store.EventStore.Event;

/** WebSockets onto {@link Channel}s: a snapshot, then events out, and control messages in. */
public final class Sockets {
    /** A client that leaves during the handshake never starts its stream, so its place is taken back after this. */
    private static final Duration HANDSHAKE = Duration.ofSeconds(10);

    private final Threads threads;
    private final int most;
    private final long maxMessageChars;
    private final Semaphore places;

    public Sockets(Threads threads, int most, long maxMessageChars) {
        this.threads = threads;
        this.most = most;
        this.maxMessageChars = maxMessageChars;
        this.places = new Semaphore(most);
    }

    public Endpoint endpoint(String path, Function<Call, Channel> find) {
        return Endpoint.get(path, "A WebSocket: a snapshot, then numbered events. It takes control messages too.")
                .query("after", "The last seq seen, to be sent what has happened since.")
                .status(101)
                .quick(call -> open(call, find.apply(call)));
    }

    public int open() {
        return most - places.availablePermits();
    }

    private HttpResponse open(Call call, Channel channel) {
        long after = call.query("after").map(Sockets::seq).orElse(Long.MAX_VALUE);
        WebSocketUpgrade upgrade = call.request()
                .getAttribute(AttributeKeys.webSocketUpgrade)
                .orElseThrow(() -> new Refusal(426, "this route is a WebSocket; connect with ws:// or wss://"));
        if (!places.tryAcquire()) {
            throw Refusal.pastLimit(429, "the server already has " + most + " open sockets", "max-sockets");
        }
        AtomicBoolean claimed = new AtomicBoolean();
        threads.after(HANDSHAKE, () -> {
            if (!claimed.getAndSet(true)) {
                places.release();
            }
        });
        Source<String, NotUsed> events = Source.completionStageSource(
                        CompletableFuture.supplyAsync(() -> events(channel, after), threads.quick()))
                .mapMaterializedValue(unused -> NotUsed.getInstance());
        return upgrade.handleMessagesWith(replies(channel)
                .merge(events, true)
                .<Message>map(TextMessage::create)
                .watchTermination((unused, ended) -> {
                    if (!claimed.getAndSet(true)) {
                        ended.whenComplete((done, failure) -> places.release());
                    }
                    return unused;
                }));
    }

    private static long seq(String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new InputException("'after' takes the seq of an event, not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private Source<String, NotUsed> events(Channel channel, long after) {
        Snapshot snapshot = channel.snapshot();
        long from = Math.min(after, snapshot.seq());
        ObjectNode first = EventLog.event("snapshot").put("seq", from).setAll(snapshot.fields());
        return Source.single(Json.write(first)).concat(new Reader(channel.log(), from).events());
    }

    private Flow<Message, String, NotUsed> replies(Channel channel) {
        return Flow.<Message>create()
                .flatMapConcat(message -> text(message)
                        .limitWeighted(maxMessageChars, part -> (long) part.length())
                        .fold(new StringBuilder(), StringBuilder::append))
                .mapAsync(1, text -> reply(channel, text.toString()));
    }

    private static Source<String, ?> text(Message message) {
        return message.isText()
                ? message.asTextMessage().getStreamedText()
                : message.asBinaryMessage().getStreamedData().map(bytes -> bytes.utf8String());
    }

    private CompletionStage<String> reply(Channel channel, String text) {
        ObjectNode reply = Json.object().put("type", "reply");
        return CompletableFuture.supplyAsync(() -> Json.parse(text), threads.quick())
                .thenCompose(message -> {
                    reply.set("ref", message.remove("ref"));
                    return control(channel, message);
                })
                .handle((done, failure) -> Json.write(
                        failure == null
                                ? reply.put("ok", true)
                                : reply.put("ok", false).putPOJO("problem", Problem.of(failure))));
    }

    private CompletionStage<Boolean> control(Channel channel, ObjectNode message) {
        JsonNode given = message.remove("type");
        String type = given == null ? "" : given.asText();
        if (channel.slow(type, message)) {
            return threads.slowly(() -> {
                channel.control(type, message);
                return true;
            });
        }
        return CompletableFuture.runAsync(() -> channel.control(type, message), threads.quick())
                .thenApply(done -> true);
    }

    /** One socket's place in a log. It sleeps until the log has news, and reads only as fast as its client does. */
    private final class Reader {
        private final EventLog log;
        private volatile long cursor;

        Reader(EventLog log, long from) {
            this.log = log;
            this.cursor = from;
        }

        Source<String, NotUsed> events() {
            return Source.<Boolean>queue(2)
                    .watchTermination((news, ended) -> {
                        Runnable wake = () -> news.offer(true);
                        log.addReader(wake);
                        ended.whenComplete((done, failure) -> log.removeReader(wake));
                        wake.run();
                        return NotUsed.getInstance();
                    })
                    .flatMapConcat(news -> Source.unfoldAsync(true, more -> more ? next() : end()))
                    .takeWhile(page -> !log.exhausted(page.upTo()), true)
                    .mapConcat(page -> page.events().stream().map(Event::json).toList());
        }

        private CompletionStage<Optional<Pair<Boolean, Page>>> next() {
            return log.recentAfter(cursor)
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> CompletableFuture.supplyAsync(() -> log.storedAfter(cursor), threads.quick()))
                    .thenApply(page -> {
                        cursor = page.upTo();
                        return Optional.of(Pair.create(cursor < log.last(), page));
                    });
        }

        private CompletionStage<Optional<Pair<Boolean, Page>>> end() {
            return CompletableFuture.completedFuture(Optional.empty());
        }
    }
}
