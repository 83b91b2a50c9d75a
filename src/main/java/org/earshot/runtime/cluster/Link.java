package org.earshot.runtime.cluster;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.earshot.runtime.cluster.Wire.Frame;

/**
 * One end of a channel on which messages of any size arrive once and in order, although a broken connection loses what
 * was on its way. Acknowledgements ride on frames that go anyway; Akka's reliable delivery would add messages of its own
 * and two actors on each side. Not thread-safe.
 */
final class Link {
    /** How often its owner calls {@link #tick}. */
    static final Duration TICK = Duration.ofSeconds(1);

    /** Well below Akka's limit of 256 KiB. */
    static final int FRAME_BYTES = 200_000;

    private static final int MOST_UNACKNOWLEDGED = 32;
    private static final int ACKNOWLEDGE_AFTER_FRAMES = 8;
    private static final int ACKNOWLEDGE_AFTER_TICKS = 2;
    private static final int RESEND_AFTER_TICKS = 4;

    private record Piece(long number, boolean last, byte[] content) {}

    private static final Piece NOTHING = new Piece(-1, false, new byte[0]);

    private final Consumer<Frame> network;
    private final Deque<Piece> unsent = new ArrayDeque<>();
    private final Deque<Piece> unacknowledged = new ArrayDeque<>();
    private ByteArrayOutputStream arriving = new ByteArrayOutputStream();
    private long numbered;
    private long received;
    private int framesOwed;
    private int ticksOwing;
    private int ticksWaiting;

    Link(Consumer<Frame> network) {
        this.network = network;
    }

    void send(byte[] message) {
        int from = 0;
        do {
            int to = Math.min(message.length, from + FRAME_BYTES);
            unsent.add(new Piece(numbered++, to == message.length, Arrays.copyOfRange(message, from, to)));
            from = to;
        } while (from < message.length);
        sendMore();
    }

    /** The message that this frame completes, if any. A frame out of turn is dropped, and will come again. */
    Optional<byte[]> receive(Frame frame) {
        while (!unacknowledged.isEmpty() && unacknowledged.element().number < frame.acknowledged()) {
            unacknowledged.remove();
            ticksWaiting = 0;
        }
        boolean inTurn = frame.number() == received;
        received += inTurn ? 1 : 0;
        framesOwed += frame.number() >= 0 ? 1 : 0;
        sendMore();
        if (framesOwed >= ACKNOWLEDGE_AFTER_FRAMES) {
            transmit(NOTHING);
        }
        return inTurn ? gather(frame) : Optional.empty();
    }

    void tick() {
        if (!unacknowledged.isEmpty() && ++ticksWaiting >= RESEND_AFTER_TICKS) {
            ticksWaiting = 0;
            unacknowledged.forEach(this::transmit);
        }
        if (framesOwed > 0 && ++ticksOwing >= ACKNOWLEDGE_AFTER_TICKS) {
            transmit(NOTHING);
        }
    }

    private Optional<byte[]> gather(Frame frame) {
        if (frame.last() && arriving.size() == 0) {
            return Optional.of(frame.content());
        }
        arriving.writeBytes(frame.content());
        if (!frame.last()) {
            return Optional.empty();
        }
        byte[] whole = arriving.toByteArray();
        arriving = new ByteArrayOutputStream();
        return Optional.of(whole);
    }

    private void sendMore() {
        while (!unsent.isEmpty() && unacknowledged.size() < MOST_UNACKNOWLEDGED) {
            Piece piece = unsent.remove();
            unacknowledged.add(piece);
            transmit(piece);
        }
    }

    private void transmit(Piece piece) {
        framesOwed = 0;
        ticksOwing = 0;
        network.accept(new Frame(piece.number, received, piece.last, piece.content));
    }
}
