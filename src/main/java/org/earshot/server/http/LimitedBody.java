package org.earshot.server.http;

import akka.NotUsed;
import akka.http.javadsl.model.HttpRequest;
import akka.stream.javadsl.Source;
import akka.util.ByteString;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * A request's body, up to a limit. Many clients read no answer until they have sent everything, and would see a broken
 * connection in place of the refusal. So what is past the limit is read and dropped for a moment first.
 */
public final class LimitedBody {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final long limit;
    private long received;
    private long passedLimitAt;

    private LimitedBody(long limit) {
        this.limit = limit;
    }

    /** A source that fails with the refusal if the body is longer than {@code limit} bytes. */
    public static Source<ByteString, ?> of(HttpRequest request, long limit, Supplier<Refusal> refusal) {
        Source<ByteString, ?> bytes = request.entity().withoutSizeLimit().getDataBytes();
        if (request.entity().getContentLengthOption().orElse(0) > limit) {
            boolean waitsToSend = request.getHeader("Expect").isPresent();
            return waitsToSend
                    ? Source.failed(refusal.get())
                    : bytes.filter(chunk -> false)
                            .takeWithin(PATIENCE)
                            .concatLazy(Source.lazySource(() -> Source.failed(refusal.get())));
        }
        LimitedBody body = new LimitedBody(limit);
        return bytes.takeWhile(body::count)
                .filter(chunk -> body.fits())
                .concatLazy(Source.<ByteString, NotUsed>lazySource(
                        () -> body.fits() ? Source.empty() : Source.failed(refusal.get())));
    }

    /** Returns whether to go on reading. */
    private boolean count(ByteString chunk) {
        if (fits()) {
            passedLimitAt = System.nanoTime();
        }
        received += chunk.length();
        return fits() || System.nanoTime() - passedLimitAt < PATIENCE.toNanos();
    }

    private boolean fits() {
        return received <= limit;
    }
}
