package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packets are put together and taken apart here, byte by byte, and not by the server's own library. */
class OscTest {
    @Test
    void itIsOffUnlessAskedFor(@TempDir Path data) {
        try (TestServer server = TestServer.start(data)) {
            assertThat(server.server().experiments().oscAddress()).isEmpty();
        }
    }

    @Test
    void aLabRunsAnExperimentOverUdp(@TempDir Path data) throws IOException {
        try (TestServer server = TestServer.start(data, "osc.port = 0");
                DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            InetSocketAddress address =
                    server.server().experiments().oscAddress().orElseThrow();
            assertThat(address.getAddress().isLoopbackAddress()).isTrue();
            socket.connect(address);
            socket.setSoTimeout((int) Api.PATIENCE.toMillis());
            Lab lab = Lab.start(server.api(), ", 'trials': 2");
            String id = lab.id();
            JsonNode next = lab.next();

            socket.send(new DatagramPacket(new byte[] {'/', 'x', 1}, 3));
            send(socket, "/another/program", 1);
            send(socket, "/earshot/next", id);
            assertThat(receive(socket))
                    .startsWith(
                            "/earshot/target",
                            id,
                            1,
                            next.path("azi_target").floatValue(),
                            next.path("ele_target").floatValue())
                    .endsWith("S1.sofa", 0);
            for (int twice = 0; twice < 2; twice++) {
                send(socket, "/earshot/response", id, 1, 10.1f, -5, "reaction_time", 0.8f);
                assertThat(receive(socket)).containsExactly("/earshot/stored", id, 1);
                assertThat(receive(socket)).startsWith("/earshot/target", id, 2);
            }
            send(socket, "/earshot/response", id, 1, 99f, 0f);
            assertThat(receive(socket)).startsWith("/earshot/error", id, 409);
            send(socket, "/earshot/response", id, 2, Float.NaN, 0f);
            assertThat(receive(socket)).startsWith("/earshot/error", id, 400);
            send(socket, "/earshot/next", "nobody");
            assertThat(receive(socket)).startsWith("/earshot/error", "nobody", 404);

            lab.control("pause");
            send(socket, "/earshot/next", id);
            assertThat(receive(socket)).containsExactly("/earshot/wait", id);
            send(socket, "/earshot/response", id, 2f, 0f, 1f, 0f);
            assertThat(receive(socket)).containsExactly("/earshot/stored", id, 2);
            assertThat(receive(socket)).containsExactly("/earshot/finished", id);
            assertThat(server.api().get(lab.path() + "/trials?format=csv").text())
                    .contains(",10.100000,-5.000000,", "Z,0.8\n", ",90.000000,0.000000,");
        }
    }

    private static void send(DatagramSocket socket, String address, Object... arguments) throws IOException {
        ByteBuffer packet = ByteBuffer.allocate(512);
        putText(packet, address);
        putText(
                packet,
                Stream.of(arguments)
                        .map(a -> a instanceof String ? "s" : a instanceof Float ? "f" : "i")
                        .collect(Collectors.joining("", ",", "")));
        for (Object argument : arguments) {
            if (argument instanceof String text) {
                putText(packet, text);
            } else {
                packet.putInt(argument instanceof Float real ? Float.floatToIntBits(real) : (Integer) argument);
            }
        }
        socket.send(new DatagramPacket(packet.array(), packet.position()));
    }

    private static List<Object> receive(DatagramSocket socket) throws IOException {
        ByteBuffer packet = ByteBuffer.allocate(512);
        socket.receive(new DatagramPacket(packet.array(), packet.capacity()));
        List<Object> parts = new ArrayList<>(List.of(text(packet)));
        text(packet)
                .chars()
                .skip(1)
                .forEach(tag -> parts.add(
                        switch (tag) {
                            case 's' -> text(packet);
                            case 'f' -> packet.getFloat();
                            default -> packet.getInt();
                        }));
        return parts;
    }

    private static void putText(ByteBuffer packet, String text) {
        packet.put(text.getBytes(StandardCharsets.UTF_8)).position(packet.position() / 4 * 4 + 4);
    }

    private static String text(ByteBuffer packet) {
        int start = packet.position();
        int end = start;
        while (packet.get(end) != 0) {
            end++;
        }
        packet.position(end / 4 * 4 + 4);
        return StandardCharsets.UTF_8.decode(packet.slice(start, end - start)).toString();
    }
}
