package org.earshot.cli.subcommands;

import java.util.List;
import java.util.Map;
import org.earshot.cli.terminal.Terminal;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.server.Server;

/** The flags of {@code serve} that turn OSC on. */
final class OscOptions {
    private static final Option<Integer> PORT = Option.whole(
                    "osc_port",
                    0,
                    65535,
                    "A UDP port for live experiments over OSC; 0 takes a free one. Off, unless given.")
            .with(Trait.ADVANCED);
    private static final Option<String> HOST = Option.text(
                    "osc_host", "The address that OSC listens on. 127.0.0.1, unless given.")
            .with(Trait.ADVANCED);

    static final List<Option<?>> ALL = List.of(PORT, HOST);

    private OscOptions() {}

    static void addTo(Map<String, Object> settings, Arguments arguments) {
        if (arguments.has(HOST) && !arguments.has(PORT)) {
            throw HOST.refuse("needs --osc-port too");
        }
        arguments.find(PORT).ifPresent(port -> settings.put("earshot.server.osc.port", port));
        arguments.find(HOST).ifPresent(host -> settings.put("earshot.server.osc.host", host));
    }

    static void explain(Server server, Terminal terminal) {
        server.experiments().oscAddress().ifPresent(address -> {
            terminal.note("OSC is on " + address.getHostString() + ", UDP port " + address.getPort() + ".");
            if (!address.getAddress().isLoopbackAddress()) {
                terminal.warn(
                        "OSC has no token and no encryption: whoever reaches its port and knows an experiment's id"
                                + " can answer its trials");
            }
        });
    }
}
