package org.earshot.server.http;

import static akka.http.javadsl.server.Directives.concat;
import static akka.http.javadsl.server.Directives.getFromResource;
import static akka.http.javadsl.server.Directives.getFromResourceDirectory;
import static akka.http.javadsl.server.Directives.pathPrefix;
import static akka.http.javadsl.server.Directives.pathSingleSlash;

import akka.actor.typed.ActorSystem;
import akka.http.javadsl.model.HttpRequest;
import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.headers.RawHeader;
import akka.http.javadsl.server.Route;
import akka.japi.function.Function;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** The dashboard and its libraries, from the jar. They hold no data, so they need no token. */
final class StaticFiles {
    private final Function<HttpRequest, CompletionStage<HttpResponse>> files;

    StaticFiles(ActorSystem<?> system) {
        Route route = concat(
                pathSingleSlash(() -> getFromResource("web/index.html")),
                pathPrefix("webjars", () -> getFromResourceDirectory("META-INF/resources/webjars")),
                getFromResourceDirectory("web"));
        this.files = route.handler(system);
    }

    CompletionStage<HttpResponse> serve(HttpRequest request) {
        try {
            return files.apply(request).thenApply(response -> {
                if (response.status().isFailure()) {
                    throw Refusal.missing("route " + request.getUri().path() + "; /api/openapi.json lists them");
                }
                return response.addHeader(RawHeader.create("Cache-Control", "no-cache"));
            });
        } catch (Exception declaredByAkka) {
            return CompletableFuture.failedFuture(declaredByAkka);
        }
    }
}
