package org.earshot.runtime.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.earshot.problem.DamageException;

/** One stay of a worker in the cluster, as the threads outside its actors see it. */
final class ClusterSession {
    sealed interface Ending {}

    /** The worker has lost the server, or is leaving of its own accord. */
    record Parted() implements Ending {}

    /** It has been drained, and should not come back. */
    record Dismissed() implements Ending {}

    record TurnedAway(String reason) implements Ending {}

    private record Contact(ActorSystem<?> system, ActorRef<RemoteNodeProxy.Message> proxy) {}

    private final CompletableFuture<Contact> begun = new CompletableFuture<>();
    private final CompletableFuture<Ending> ended = new CompletableFuture<>();

    private final Consumer<String> forget;

    /** @param forget erases the worker's copy of the file with this hash, and what was made from it */
    ClusterSession(Consumer<String> forget) {
        this.forget = forget;
    }

    /** It blocks. */
    void forget(String hash) {
        forget.accept(hash);
    }

    void begin(ActorSystem<?> system, ActorRef<RemoteNodeProxy.Message> proxy) {
        begun.complete(new Contact(system, proxy));
    }

    /** Only the first ending counts. */
    void end(Ending how) {
        ended.complete(how);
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

    Ending awaitEnd() {
        return ended.join();
    }

    /** Copies one of the server's files. It gives up when the session ends, so that no thread is left waiting. */
    void download(String hash, Path to) throws IOException {
        CompletableFuture<?> copied =
                begun.thenCompose(contact -> FileTransfer.fetch(hash, to, contact.proxy, contact.system));
        try {
            CompletableFuture.anyOf(copied, ended).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof DamageException damage) {
                throw damage;
            }
            throw e.getCause() instanceof IOException refused ? refused : new IOException(e.getCause());
        }
        if (isOver()) {
            throw new IOException("the server is gone");
        }
    }
}
