package org.earshot.runtime.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.SSLHandshakeException;
import org.earshot.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Finds out whether the server is up before a worker starts an actor system, and by which address it is reached. */
public record ServerSearch(String host, int port, @Nullable ClusterKeys keys) {
    public static final int DEFAULT_PORT = 7441;

    /** @param own this machine's address on the way to the server */
    record Route(InetSocketAddress server, InetAddress own) {}

    private static final int PATIENCE_MILLIS = 3000;
    private static final int HIGHEST_PORT = 65_535;

    /** @param typed {@code HOST:PORT}, or {@code HOST} for the default port */
    public static ServerSearch of(String typed, @Nullable ClusterKeys keys) {
        try {
            URI address = new URI("//" + typed.strip());
            if (address.getHost() != null && address.getPath().isEmpty() && address.getPort() <= HIGHEST_PORT) {
                return new ServerSearch(
                        address.getHost(), address.getPort() < 0 ? DEFAULT_PORT : address.getPort(), keys);
            }
        } catch (URISyntaxException ignored) {
            // Refused below.
        }
        throw InputException.inOption(
                "join", "--join takes HOST:PORT, as 'earshot serve --cluster' prints it, not '" + typed + "'");
    }

    /** The name is looked up each time, since a server that restarts in a container may have a new address. */
    Optional<Route> attempt() {
        try {
            for (InetAddress address : InetAddress.getAllByName(host)) {
                Optional<Route> route = attempt(new InetSocketAddress(address, port));
                if (route.isPresent()) {
                    return route;
                }
            }
            return Optional.empty();
        } catch (UnknownHostException notYet) {
            return Optional.empty();
        }
    }

    private Optional<Route> attempt(InetSocketAddress server) {
        if (keys == null && !server.getAddress().isLoopbackAddress()) {
            throw ClusterAddress.keysNeeded();
        }
        try (Socket socket = new Socket()) {
            socket.connect(server, PATIENCE_MILLIS);
            socket.setSoTimeout(PATIENCE_MILLIS);
            Route route = new Route(server, socket.getLocalAddress());
            tryKeys(socket);
            return Optional.of(route);
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }

    /** Only a wrong certificate is final. Any other fault may pass, and shows when the worker is not taken on. */
    private void tryKeys(Socket socket) {
        try {
            if (keys != null) {
                keys.shakeHands(socket);
            }
        } catch (IOException e) {
            if (e instanceof SSLHandshakeException && e.getCause() instanceof CertificateException) {
                throw new InputException("the server at " + this + " has other keys; copy its --keys file here");
            }
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
