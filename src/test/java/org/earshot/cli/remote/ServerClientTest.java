package org.earshot.cli.remote;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.Test;

class ServerClientTest {
    @Test
    void aProxyWithoutItsServerIsALostConnectionToWaitOut() throws IOException {
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", exchange -> {
            exchange.sendResponseHeaders(502, -1);
            exchange.close();
        });
        proxy.start();
        try {
            ServerClient client =
                    ServerClient.at("localhost:" + proxy.getAddress().getPort());
            assertThatThrownBy(() -> client.poll("api/runs"))
                    .isInstanceOf(IOException.class)
                    .hasMessage("status 502");
        } finally {
            proxy.stop(0);
        }
    }
}
