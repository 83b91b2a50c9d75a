package org.earshot.server.experiments;

import com.illposed.osc.ByteArrayListBytesReceiver;
import com.illposed.osc.OSCBundle;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCPacket;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializerAndParserBuilder;
import com.typesafe.config.Config;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A UDP port that hands each OSC message to a dialogue, and sends the answers to whoever asked. */
final class OscPort implements AutoCloseable {
    private static final int LARGEST_PACKET = 65_507;

    /** Beyond this many unanswered messages, packets wait in the system's buffer or are dropped there. */
    private static final int MOST_UNDER_WAY = 64;

    private final DatagramChannel channel;
    private final int replyPort;
    private final Function<OSCMessage, CompletionStage<List<OSCMessage>>> dialogue;
    private final Semaphore places = new Semaphore(MOST_UNDER_WAY);

    private OscPort(
            DatagramChannel channel, int replyPort, Function<OSCMessage, CompletionStage<List<OSCMessage>>> dialogue) {
        this.channel = channel;
        this.replyPort = replyPort;
        this.dialogue = dialogue;
    }

    /** Empty while the port is {@code off}. */
    static Optional<OscPort> open(Config osc, Function<OSCMessage, CompletionStage<List<OSCMessage>>> dialogue) {
        if (osc.getString("port").equals("off")) {
            return Optional.empty();
        }
        int replyPort = osc.getInt("reply-port");
        OscPort port = new OscPort(bind(osc.getString("host"), osc.getInt("port")), replyPort, dialogue);
        Thread listener = new Thread(port::listen, "earshot-osc");
        listener.setDaemon(true);
        listener.start();
        return Optional.of(port);
    }

    InetSocketAddress address() {
        return (InetSocketAddress) channel.socket().getLocalSocketAddress();
    }

    @Override
    public void close() {
        channel.socket().close();
    }

    private static DatagramChannel bind(String host, int port) {
        try {
            DatagramChannel channel = DatagramChannel.open();
            try {
                return channel.bind(new InetSocketAddress(host, port));
            } catch (IOException | IllegalArgumentException e) {
                channel.close();
                throw new InputException("cannot listen for OSC on " + host + " port " + port
                        + "; choose another --osc-port, and check that --osc-host is this machine's");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void listen() {
        ByteBuffer packet = ByteBuffer.allocate(LARGEST_PACKET);
        while (channel.isOpen()) {
            try {
                InetSocketAddress sender = (InetSocketAddress) channel.receive(packet.clear());
                take(
                        new OSCSerializerAndParserBuilder().buildParser().convert(packet.flip()),
                        replyPort == 0 ? sender : new InetSocketAddress(sender.getAddress(), replyPort));
            } catch (IOException | OSCParseException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
                // The parser believes the lengths and the nesting that a broken packet claims.
                LoggerFactory.getLogger(OscPort.class).debug("dropped a packet: {}", e.toString());
            }
        }
    }

    private void take(@Nullable OSCPacket packet, InetSocketAddress asker) {
        if (packet instanceof OSCBundle bundle) {
            bundle.getPackets().forEach(part -> take(part, asker));
        } else if (packet instanceof OSCMessage message) {
            places.acquireUninterruptibly();
            dialogue.apply(message)
                    .thenAccept(replies -> replies.forEach(reply -> send(reply, asker)))
                    .whenComplete((sent, failure) -> places.release());
        }
    }

    private void send(OSCMessage reply, InetSocketAddress asker) {
        try {
            ByteArrayListBytesReceiver bytes = new ByteArrayListBytesReceiver();
            new OSCSerializerAndParserBuilder().buildSerializer(bytes).write(reply);
            channel.send(ByteBuffer.wrap(bytes.toByteArray()), asker);
        } catch (IOException | OSCSerializeException e) {
            LoggerFactory.getLogger(OscPort.class).debug("could not answer {}: {}", asker, e.toString());
        }
    }
}
