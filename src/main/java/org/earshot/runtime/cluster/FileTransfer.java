package org.earshot.runtime.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.AskPattern;
import akka.stream.IOResult;
import akka.stream.StreamRefResolver;
import akka.stream.javadsl.FileIO;
import akka.stream.javadsl.StreamRefs;
import akka.util.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.earshot.problem.DamageException;
import org.earshot.work.Failure;
import org.earshot.work.Hashes;
import org.earshot.work.Workspace;

/** Copies one of the server's files to a worker, which pulls the chunks at its own pace. */
final class FileTransfer {
    /** Well below Akka's limit of 256 KiB. */
    private static final int CHUNK_BYTES = 100_000;

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private FileTransfer() {}

    /** On the server. It blocks. */
    static Wire.FileContent offer(String hash, Workspace workspace, ActorSystem<?> system) {
        if (!Hashes.isHash(hash)) {
            return new Wire.FileContent(null, "that is no hash", false);
        }
        try {
            var chunks = FileIO.fromPath(workspace.file(hash), CHUNK_BYTES).runWith(StreamRefs.sourceRef(), system);
            return new Wire.FileContent(StreamRefResolver.get(system).toSerializationFormat(chunks), null, false);
        } catch (RuntimeException e) {
            return new Wire.FileContent(null, Failure.of(e).message(), e instanceof DamageException);
        }
    }

    /** On a worker. */
    static CompletionStage<IOResult> fetch(
            String hash, Path to, ActorRef<RemoteNodeProxy.Message> proxy, ActorSystem<?> system) {
        return AskPattern.<RemoteNodeProxy.Message, Wire.FileContent>ask(
                        proxy,
                        replyTo -> new Wire.FetchFile(
                                hash, ActorRefResolver.get(system).toSerializationFormat(replyTo)),
                        PATIENCE,
                        system.scheduler())
                .thenCompose(file -> file.stream() == null
                        ? CompletableFuture.failedStage(
                                file.damaged()
                                        ? new DamageException(String.valueOf(file.problem()))
                                        : new IOException(file.problem()))
                        : StreamRefResolver.get(system)
                                .<ByteString>resolveSourceRef(file.stream())
                                .getSource()
                                .idleTimeout(PATIENCE)
                                .runWith(FileIO.toPath(to), system));
    }
}
