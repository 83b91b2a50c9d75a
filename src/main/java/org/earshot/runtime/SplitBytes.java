package org.earshot.runtime;

import akka.actor.typed.ActorSystem;
import akka.stream.StreamRefResolver;
import akka.stream.javadsl.FileIO;
import akka.stream.javadsl.Source;
import akka.stream.javadsl.StreamRefs;
import akka.util.ByteString;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Bytes on their way to another node. A few travel in the message itself. More would not fit in a frame, so the message
 * names a stream, from which the receiver pulls chunks at its own pace, once.
 */
record SplitBytes(byte[] content, @Nullable String stream) {
    /** Both are well below Akka's frame of 256 KiB. */
    private static final int MOST_BYTES_IN_A_MESSAGE = 200_000;

    private static final int CHUNK_BYTES = 100_000;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

    static SplitBytes of(byte[] content, ActorSystem<?> system) {
        if (content.length <= MOST_BYTES_IN_A_MESSAGE) {
            return new SplitBytes(content, null);
        }
        return streaming(
                Source.range(0, content.length - 1, CHUNK_BYTES)
                        .map(at -> ByteString.fromArray(content, at, Math.min(CHUNK_BYTES, content.length - at))),
                system);
    }

    static SplitBytes of(Path file, ActorSystem<?> system) {
        return streaming(FileIO.fromPath(file, CHUNK_BYTES), system);
    }

    Source<ByteString, ?> chunks(ActorSystem<?> system) {
        if (stream == null) {
            return Source.single(ByteString.fromArrayUnsafe(content));
        }
        return StreamRefResolver.get(system)
                .<ByteString>resolveSourceRef(stream)
                .getSource()
                .idleTimeout(LONGEST_SILENCE);
    }

    CompletionStage<byte[]> open(ActorSystem<?> system) {
        if (stream == null) {
            return CompletableFuture.completedFuture(content);
        }
        return chunks(system)
                .runFold(ByteString.emptyByteString(), ByteString::concat, system)
                .thenApply(ByteString::toArray);
    }

    private static SplitBytes streaming(Source<ByteString, ?> chunks, ActorSystem<?> system) {
        String name =
                StreamRefResolver.get(system).toSerializationFormat(chunks.runWith(StreamRefs.sourceRef(), system));
        return new SplitBytes(new byte[0], name);
    }
}
