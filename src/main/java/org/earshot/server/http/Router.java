package org.earshot.server.http;

import akka.NotUsed;
import akka.http.javadsl.model.HttpRequest;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.Connection;
import akka.http.javadsl.model.headers.RawHeader;
import akka.http.scaladsl.model.IllegalUriException;
import akka.japi.Pair;
import akka.stream.javadsl.Flow;
import akka.util.ByteString;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.earshot.problem.InputException;
import org.earshot.server.http.Endpoint.Operation;

/** Takes each request past the {@link Guard} to its endpoint, or else to the dashboard's files. */
public final class Router {
    private record Match(Endpoint endpoint, Map<String, String> parameters) {}

    private final List<Endpoint> endpoints;
    private final Guard guard;
    private final Threads threads;
    private final StaticFiles staticFiles;
    private final MeterRegistry meters;
    private final long maxJsonBytes;

    public Router(List<Endpoint> endpoints, Guard guard, Threads threads, MeterRegistry meters, long maxJsonBytes) {
        this.endpoints = List.copyOf(endpoints);
        this.guard = guard;
        this.threads = threads;
        this.staticFiles = new StaticFiles(threads.system());
        this.meters = meters;
        this.maxJsonBytes = maxJsonBytes;
    }

    /**
     * The requests and responses of one connection. Akka HTTP 10.2 reads the chunk size "5 0" as 0x50, so it and a proxy may
     * disagree on where a chunked request ends. Such a request is therefore the connection's last. Closing alone would not
     * do, since Akka still hands over the next request that it has read.
     */
    public Flow<HttpRequest, HttpResponse, NotUsed> connection() {
        return Flow.of(HttpRequest.class)
                .statefulMapConcat(() -> {
                    AtomicBoolean closing = new AtomicBoolean();
                    return request -> {
                        if (closing.get()) {
                            return List.<HttpRequest>of();
                        }
                        closing.set(request.entity().isChunked());
                        return List.of(request);
                    };
                })
                .mapAsync(
                        1,
                        request -> handle(request)
                                .thenApply(response -> request.entity().isChunked()
                                        ? response.addHeader(Connection.create("close"))
                                        : response));
    }

    private CompletionStage<HttpResponse> handle(HttpRequest request) {
        Timer.Sample started = Timer.start(meters);
        return CompletableFuture.completedFuture(request)
                .thenCompose(this::route)
                .exceptionally(failure -> Problem.of(failure).response())
                .thenApply(response -> {
                    String status = String.valueOf(response.status().intValue());
                    started.stop(meters.timer("earshot.http.requests", "status", status));
                    return BrowserPolicy.apply(response);
                });
    }

    private CompletionStage<HttpResponse> route(HttpRequest request) {
        guard.checkHostAndOrigin(request);
        List<String> segments = new ArrayList<>();
        request.getUri().pathSegments().forEach(segments::add);
        List<Match> candidates = endpoints.stream()
                .flatMap(endpoint -> match(endpoint, segments).stream())
                .toList();
        // As in OpenAPI, a path that is spelt out goes before one with a parameter in that place.
        int fewest = candidates.stream()
                .mapToInt(match -> match.parameters.size())
                .min()
                .orElse(0);
        List<Match> matches = candidates.stream()
                .filter(match -> match.parameters.size() == fewest)
                .toList();
        if (matches.isEmpty()) {
            return staticFiles.serve(request);
        }
        return matches.stream()
                .filter(match -> match.endpoint
                        .operation()
                        .method
                        .equals(request.method().value()))
                .findFirst()
                .map(match -> call(match, request))
                .orElseGet(() -> CompletableFuture.completedFuture(wrongMethod(matches)));
    }

    private static Optional<Match> match(Endpoint endpoint, List<String> segments) {
        List<String> pattern = endpoint.operation().segments();
        if (pattern.size() != segments.size()) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < pattern.size(); i++) {
            String part = pattern.get(i);
            if (part.startsWith("{")) {
                parameters.put(part.substring(1, part.length() - 1), segments.get(i));
            } else if (!part.equals(segments.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Match(endpoint, parameters));
    }

    private static HttpResponse wrongMethod(List<Match> matches) {
        String methods =
                matches.stream().map(match -> match.endpoint.operation().method).collect(Collectors.joining(", "));
        return Problem.of(new Refusal(405, "this route takes " + methods))
                .response()
                .addHeader(RawHeader.create("Allow", methods));
    }

    private CompletionStage<HttpResponse> call(Match match, HttpRequest request) {
        Endpoint endpoint = match.endpoint;
        if (!endpoint.operation().open) {
            guard.checkToken(request);
        }
        addQuery(endpoint.operation(), request, match.parameters);
        CompletionStage<Call> call =
                body(endpoint.operation(), request).thenApply(body -> new Call(request, match.parameters, body));
        return switch (endpoint.pace()) {
            case QUICK -> call.thenComposeAsync(endpoint.handler(), threads.quick());
            case SLOW ->
                call.thenCompose(it -> threads.slowly(() -> endpoint.handler().apply(it)))
                        .thenCompose(Function.identity());
        };
    }

    private static void addQuery(Operation operation, HttpRequest request, Map<String, String> parameters) {
        List<Pair<String, String>> pairs;
        try {
            pairs = request.getUri().query().toList();
        } catch (IllegalUriException e) {
            throw new InputException("the query cannot be read; percent-encode its values");
        }
        for (Pair<String, String> pair : pairs) {
            String name = pair.first();
            if (name.isEmpty() && pair.second().isEmpty()) {
                continue;
            }
            if (!operation.queries.has(name)) {
                List<String> known = new ArrayList<>();
                operation.queries.fieldNames().forEachRemaining(known::add);
                throw new InputException("there is no parameter '" + name + "' here; this route takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
            if (parameters.put(name, pair.second()) != null) {
                throw new InputException("the parameter '" + name + "' is given twice");
            }
        }
    }

    /** Reads a body that nobody wants too, because Akka closes a connection that has one left. */
    private CompletionStage<String> body(Operation operation, HttpRequest request) {
        if (operation.rawBody || request.entity().isKnownEmpty()) {
            return CompletableFuture.completedFuture("");
        }
        return LimitedBody.of(
                        request,
                        maxJsonBytes,
                        () -> Refusal.pastLimit(413, "the request is over " + maxJsonBytes + " bytes", "max-request"))
                .runFold(ByteString.emptyByteString(), ByteString::concat, threads.system())
                .thenApply(ByteString::utf8String);
    }
}
