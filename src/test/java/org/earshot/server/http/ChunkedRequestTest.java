package org.earshot.server.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import org.earshot.server.Api;
import org.earshot.server.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkedRequestTest {
    private static final String DRILL = "{\"kind\": \"drill\"}";
    private static final String SIZED = "Content-Length: 17\r\n\r\n" + DRILL;
    private static final String CHUNKED = "Transfer-Encoding: chunked\r\n\r\n11\r\n" + DRILL + "\r\n0\r\n\r\n";

    private static String post(String path, String rest) {
        return "POST " + path + " HTTP/1.1\r\nHost: localhost\r\n" + rest;
    }

    /** Everything that the server says until it closes the connection. */
    private static String exchange(TestServer server, String requests) throws IOException {
        try (Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
            socket.setSoTimeout((int) Api.PATIENCE.toMillis());
            socket.getOutputStream().write(requests.getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }

    @Test
    void whatFollowsAChunkedRequestIsNeitherAnsweredNorCarriedOut(@TempDir Path data) throws IOException {
        try (TestServer server = TestServer.start(data)) {
            String next = post("/api/runs", "Connection: close\r\n" + SIZED);
            for (int i = 0; i < 10; i++) {
                assertThat(exchange(server, post("/api/preview", CHUNKED) + next))
                        .startsWith("HTTP/1.1 200")
                        .contains("Connection: close")
                        .containsOnlyOnce("HTTP/1.1");
                assertThat(exchange(server, post("/nowhere", CHUNKED) + next))
                        .contains("Connection: close")
                        .containsOnlyOnce("HTTP/1.1");
            }

            assertThat(exchange(server, post("/api/preview", SIZED) + next)).contains("HTTP/1.1 200", "HTTP/1.1 201");
            assertThat(server.api().get("/api/runs").json()).hasSize(1);
        }
    }
}
