package org.earshot.cli.subcommands;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.cli.remote.RemoteRunner;
import org.earshot.cli.remote.ServerClient;
import org.earshot.cli.terminal.Browser;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.runtime.Settings;
import org.earshot.server.Server;
import org.earshot.store.FileProblems;

/** {@code earshot demo}: the synthetic study, live on the dashboard of a server that leaves nothing behind. */
record DemoSubcommand(RunSubcommand inTerminal) implements Subcommand {
    private static final Option<Boolean> NO_SERVE =
            Option.toggle("no_serve", "Start no server and open no page; only print the table.");

    @Override
    public String name() {
        return inTerminal.name();
    }

    @Override
    public String summary() {
        return inTerminal.summary();
    }

    @Override
    public String example() {
        return inTerminal.example();
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(
                        inTerminal.options().stream(), Stream.of(NO_SERVE, ServeSubcommand.PORT, ServeSubcommand.HOST))
                .toList();
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        if (arguments.get(NO_SERVE) || arguments.has(ServerClient.SERVER)) {
            return inTerminal.run(invocation);
        }
        Terminal terminal = invocation.terminal();
        Server server = serve(new Invocation(onAFreePort(arguments), invocation.files(), terminal));
        String secret = server.token().map(token -> "#token=" + token).orElse("");
        if (!secret.isEmpty()) {
            terminal.note("First open " + server.url() + secret);
        }
        ServerClient client = new ServerClient(server.url(), server.token().orElse(""));
        inTerminal.run(invocation, new RemoteRunner(client, Browser::open));
        terminal.note("A simulated listener is doing a live experiment at " + DemoExperiment.start(client));
        terminal.note("The dashboard stays at " + server.url() + " until Ctrl-C.");
        return ServeSubcommand.waitForSignal();
    }

    private static Server serve(Invocation invocation) {
        Path data;
        try {
            data = Files.createTempDirectory("earshot-demo");
        } catch (IOException e) {
            throw new InputException("cannot make a temporary folder: " + FileProblems.reason(e) + "; try --no-serve");
        }
        try {
            Server server = ServeSubcommand.start(invocation, data);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                server.close();
                erase(data);
            }));
            return server;
        } catch (RuntimeException e) {
            erase(data);
            throw e;
        }
    }

    /** The usual port may belong to a real server, and that should not spoil a first look. */
    private static Arguments onAFreePort(Arguments arguments) {
        if (arguments.has(ServeSubcommand.PORT)) {
            return arguments;
        }
        try {
            new ServerSocket(Settings.load().getInt("earshot.server.port"), 1, InetAddress.getLoopbackAddress())
                    .close();
            return arguments;
        } catch (IOException taken) {
            return arguments.with(ServeSubcommand.PORT.name(), "0");
        }
    }

    private static void erase(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            Terminal.SYSTEM.warn("cannot remove " + folder + ": " + FileProblems.reason(e));
        }
    }
}
