package org.earshot.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.AskPattern;
import akka.stream.IOResult;
import akka.stream.javadsl.FileIO;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One stay of a remote node in the cluster, as the threads outside its actors see it. */
final class ClusterSession {
    private record Link(ActorSystem<?> system, ActorRef<Wire> envoy) {}

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final CompletableFuture<Link> begun = new CompletableFuture<>();
    private final CompletableFuture<Optional<Wire>> ended = new CompletableFuture<>();

    void begin(ActorSystem<?> system, ActorRef<Wire> envoy) {
        begun.complete(new Link(system, envoy));
    }

    /** @param lastWord the server's refusal or dismissal, if it gave one */
    void end(@Nullable Wire lastWord) {
        ended.complete(Optional.ofNullable(lastWord));
    }

    boolean isOver() {
        return ended.isDone();
    }

    /** Whether the server took this node on in time. */
    boolean awaitBeginning(Duration patience) {
        CompletableFuture.anyOf(begun, ended)
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        return begun.isDone();
    }

    Optional<Wire> awaitEnd() {
        return ended.join();
    }

    /** Copies one of the server's files. It gives up when the shift ends, so that no worker is left waiting. */
    void download(String hash, Path to) throws IOException {
        CompletableFuture<IOResult> copied = begun.thenCompose(link -> copy(link, hash, to));
        try {
            CompletableFuture.anyOf(copied, ended).join();
        } catch (CompletionException e) {
            throw new IOException(e.getCause());
        }
        if (isOver()) {
            throw new IOException("the server is gone");
        }
    }

    private static CompletionStage<IOResult> copy(Link link, String hash, Path to) {
        ActorRefResolver paths = ActorRefResolver.get(link.system);
        return AskPattern.<Wire, Wire.FileContent>ask(
                        link.envoy,
                        replyTo -> new Wire.FetchFile(hash, paths.toSerializationFormat(replyTo)),
                        PATIENCE,
                        link.system.scheduler())
                .thenCompose(file -> file.content().chunks(link.system).runWith(FileIO.toPath(to), link.system));
    }
}
