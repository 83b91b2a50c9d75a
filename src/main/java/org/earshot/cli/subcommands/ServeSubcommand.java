package org.earshot.cli.subcommands;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.runtime.Settings;
import org.earshot.sampling.Kernels;
import org.earshot.server.Server;
import org.earshot.store.FileProblems;

/** {@code earshot serve}: runs the server until the process is told to stop. */
final class ServeSubcommand implements Subcommand {
    static final Option<Integer> PORT =
            Option.whole("port", 0, 65535, "The port to listen on; 0 takes a free one. 7440, unless given.");
    static final Option<String> HOST = Option.text(
            "host", "The address to listen on. 127.0.0.1, unless given; any other makes clients need a token.");

    static final String USUAL_FOLDER = "earshot-data";
    static final Option<String> DATA =
            Option.text("data", "The folder for uploads, runs and results.").byDefault(USUAL_FOLDER);
    private static final Option<String> KEYSTORE = Option.text(
                    "tls_keystore", "A PKCS #12 file for HTTPS. Its password goes in EARSHOT_TLS_PASSWORD.")
            .with(Trait.ADVANCED);
    private static final Option<Integer> THREADS = Option.whole(
            "threads",
            0,
            CommonOptions.MOST_THREADS,
            "How many cores compute here. All of them, unless given; 0 leaves it to workers.");

    private static final List<Option<?>> SERVER_OPTIONS =
            List.of(DATA, PORT, HOST, THREADS, CommonOptions.KERNEL, KEYSTORE);

    @Override
    public String name() {
        return "serve";
    }

    @Override
    public String summary() {
        return "Start the server and its dashboard, which keep runs going and keep their results.";
    }

    @Override
    public String example() {
        return "earshot serve --port 7440 --data earshot-data";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.of(SERVER_OPTIONS, OscOptions.ALL, ClusterOptions.ALL)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public int run(Invocation invocation) {
        Path data = folder(DATA, invocation.arguments());
        Server server = start(invocation, data);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        Terminal terminal = invocation.terminal();
        terminal.print(out -> out.write("Earshot is serving at " + server.url() + "\n"));
        terminal.note("Runs are kept in " + data + ". Ctrl-C stops the server; unfinished runs go on when it is back.");
        explainToken(server, terminal);
        OscOptions.explain(server, terminal);
        return waitForSignal();
    }

    static Path folder(Option<String> option, Arguments arguments) {
        String typed = arguments.get(option);
        if (typed.isBlank()) {
            throw option.refuse("takes a folder, not an empty name");
        }
        return FileProblems.path(typed).toAbsolutePath().normalize();
    }

    static Server start(Invocation invocation, Path data) {
        Arguments arguments = invocation.arguments();
        Map<String, Object> flags = new TreeMap<>();
        arguments.find(PORT).ifPresent(port -> flags.put("earshot.server.port", port));
        arguments.find(HOST).ifPresent(host -> flags.put("earshot.server.host", host));
        arguments.find(KEYSTORE).ifPresent(file -> flags.put("earshot.server.tls.keystore", file));
        OscOptions.addTo(flags, arguments);
        Config settings = ConfigFactory.parseMap(flags).withFallback(Settings.load());
        Kernels.select(arguments.get(CommonOptions.KERNEL));
        int threads = arguments.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
        Server server = Server.start(
                settings,
                data,
                Catalogue.commands(),
                (workspace, results) -> ClusterOptions.startEngine(invocation, settings, threads, workspace, results));
        if (server.exposed()) {
            invocation
                    .terminal()
                    .warn("without --tls-keystore, the token and the trials cross the network unencrypted");
        }
        return server;
    }

    /** The process ends by a signal, and its shutdown hooks tidy up. */
    static int waitForSignal() {
        return new CompletableFuture<Integer>().join();
    }

    /** The token itself stays out of what may be a log. */
    private static void explainToken(Server server, Terminal terminal) {
        if (server.token().isPresent()) {
            String source = server.tokenFile().map(Path::toString).orElse("the settings or EARSHOT_TOKEN");
            terminal.note("Clients need the token from " + source + ". In a browser, open " + server.url()
                    + "#token=TOKEN; for the command line, set EARSHOT_TOKEN.");
        }
    }
}
