package org.earshot.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.earshot.work.NamedFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServerClientTest {
    private final List<String> methods = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void listen() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void aProxyWithoutItsServerIsALostConnectionToWaitOut() {
        ServerClient client = answeredBy(exchange -> exchange.sendResponseHeaders(502, -1));
        assertThatThrownBy(() -> client.poll("api/runs"))
                .isInstanceOf(IOException.class)
                .hasMessage("status 502");
    }

    @Test
    void aTableThatIsCutOffIsNotTakenForWhole() {
        ServerClient client = answeredBy(exchange -> {
            exchange.sendResponseHeaders(200, 100);
            exchange.getResponseBody().write("nll\n12".getBytes(StandardCharsets.UTF_8));
            exchange.getResponseBody().flush();
            throw new IOException("the server stops");
        });
        assertThatThrownBy(() -> client.bytes("api/runs/1/results")).hasMessageContaining("no answer from");
    }

    @Test
    void aDeletionWhoseAnswerIsLostIsNotSentAgain() {
        ServerClient client = answeredBy(exchange -> {
            throw new IOException("the server stops");
        });
        assertThatThrownBy(() -> client.delete("api/runs/1")).hasMessageContaining("no answer from");
        assertThat(methods).containsExactly("DELETE");
    }

    @Test
    void noFileIsSentWithoutTheToken() {
        ServerClient client = answeredBy(exchange -> exchange.sendResponseHeaders(401, -1));
        assertThatThrownBy(() -> client.upload(new NamedFile("pom.xml", "0".repeat(64)), Path.of("pom.xml")))
                .hasMessageContaining("needs its token");
        assertThat(methods).containsExactly("GET");
    }

    private ServerClient answeredBy(HttpHandler handler) {
        server.createContext("/", exchange -> {
            methods.add(exchange.getRequestMethod());
            handler.handle(exchange);
            exchange.close();
        });
        server.start();
        return ServerClient.at("localhost:" + server.getAddress().getPort());
    }
}
