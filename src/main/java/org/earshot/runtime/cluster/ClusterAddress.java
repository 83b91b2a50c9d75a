package org.earshot.runtime.cluster;

import akka.actor.Address;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.earshot.runtime.ServerStaysUp;
import org.earshot.runtime.Settings;
import org.earshot.runtime.supervision.ActorSystems;
import org.jspecify.annotations.Nullable;

/**
 * Where a node of the cluster listens. Akka drops a message unless sender and receiver spell the receiver's host alike,
 * so nodes know each other by IP address, whatever names users type.
 *
 * @param port 0 for any free one
 */
public record ClusterAddress(
        InetAddress address, int port, @Nullable ClusterKeys keys) {
    public ClusterAddress {
        if (keys == null && !address.isLoopbackAddress()) {
            throw keysNeeded();
        }
    }

    /** @param host 0.0.0.0 stands for this machine's own address, which suits a container */
    public static ClusterAddress of(String host, int port, @Nullable ClusterKeys keys) {
        try {
            InetAddress address = InetAddress.getByName(host);
            return new ClusterAddress(address.isAnyLocalAddress() ? ownAddress() : address, port, keys);
        } catch (UnknownHostException | SocketException e) {
            throw new InputException("cannot find the address of '" + host + "'");
        }
    }

    static InputException keysNeeded() {
        return new InputException("a cluster beyond this machine needs keys: make them with 'earshot keys FILE',"
                + " and give the server and every worker --keys FILE");
    }

    Config forServer(Config settings) {
        // The server stops without leaving: there is no cluster without it, and nobody's consent to wait for.
        return configure(
                settings,
                Map.of(
                        "akka.cluster.roles",
                        List.of(ServerStaysUp.SERVER_ROLE),
                        "akka.coordinated-shutdown.run-by-actor-system-terminate",
                        false));
    }

    static Address ofServer(InetSocketAddress server) {
        return new Address("akka", ActorSystems.NAME, spell(server.getAddress()), server.getPort());
    }

    Config forWorker(Config settings, Address seed) {
        return configure(settings, Map.of("akka.cluster.seed-nodes", List.of(seed.toString())));
    }

    InputException cannotListen() {
        return new InputException("cannot listen for the cluster on " + spell(address) + " port " + port
                + "; check that no other program has the port, and that the address is this machine's");
    }

    private Config configure(Config settings, Map<String, Object> ofRole) {
        Map<String, Object> values = new HashMap<>(ofRole);
        values.put("akka.remote.artery.canonical.hostname", spell(address));
        values.put("akka.remote.artery.canonical.port", port);
        values.put("akka.remote.artery.transport", keys == null ? "tcp" : "tls-tcp");
        if (keys != null) {
            values.put("akka.remote.artery.ssl.config-ssl-engine", keys.forAkka());
        }
        return ConfigFactory.parseMap(values)
                .withFallback(settings)
                .withFallback(ConfigFactory.parseResources(Settings.class, "cluster.conf"));
    }

    private static String spell(InetAddress address) {
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** The address of the machine's own name; or of its first interface, where that name is loopback or unknown. */
    private static InetAddress ownAddress() throws SocketException {
        return Stream.concat(
                        addressOfOwnName(),
                        NetworkInterface.networkInterfaces()
                                .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
                                .flatMap(NetworkInterface::inetAddresses)
                                .filter(Inet4Address.class::isInstance))
                .filter(found -> !found.isLoopbackAddress())
                .findFirst()
                .orElse(InetAddress.getLoopbackAddress());
    }

    private static Stream<InetAddress> addressOfOwnName() {
        try {
            return Stream.of(InetAddress.getLocalHost());
        } catch (UnknownHostException e) {
            return Stream.empty();
        }
    }
}
