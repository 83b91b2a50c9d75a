package org.earshot.server;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Settings;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.store.ResultStore;

/** A real server in this JVM, on a free port of loopback, with the catalogue and the quick {@link Drill}. */
public final class TestServer implements AutoCloseable {
    private final Server server;

    private TestServer(Server server) {
        this.server = server;
    }

    /** @param settings lines such as {@code max-sockets = 2}, within {@code earshot.server} */
    public static TestServer start(Path data, String... settings) {
        return start(data, 2, settings);
    }

    public static TestServer start(Path data, int threads, String... settings) {
        return start(data, threads, store -> store, settings);
    }

    /** @param around wraps the store of finished fits */
    public static TestServer start(Path data, int threads, UnaryOperator<ResultStore> around, String... settings) {
        String lines = "port = 0\ntoken = \"\"\n" + String.join("\n", settings);
        Config config =
                ConfigFactory.parseString(lines).atPath("earshot.server").withFallback(Settings.load());
        return start(data, threads, around, config);
    }

    /** With its cache in its own folder, as by default, and not in the one that the tests share. */
    public static TestServer startWithOwnCache(Path data) {
        Config own = ConfigFactory.parseString("earshot { server { port = 0, token = \"\" }, cache.folder = \"\" }");
        return start(data, 2, store -> store, own.withFallback(Settings.load()));
    }

    private static TestServer start(Path data, int threads, UnaryOperator<ResultStore> around, Config config) {
        List<Command> commands = new ArrayList<>(Catalogue.commands());
        commands.add(new Drill());
        return new TestServer(Server.start(
                config,
                data,
                commands,
                (workspace, results) -> ActorEngine.start(config, threads, workspace, around.apply(results))));
    }

    /** Ends in a slash. */
    public URI url() {
        return server.url();
    }

    public Api api() {
        return new Api(url());
    }

    public Engine engine() {
        return server.services().engine();
    }

    public Server server() {
        return server;
    }

    @Override
    public void close() {
        server.close();
    }
}
