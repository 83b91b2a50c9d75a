package org.earshot.server.script;

import akka.http.javadsl.Http;
import com.typesafe.config.Config;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.runtime.Engine;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Guard;
import org.earshot.server.http.Router;
import org.earshot.server.http.Threads;
import org.earshot.server.results.OutcomeRoutes;
import org.earshot.server.runs.CommandRoutes;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DiskCache;
import org.earshot.store.FilesInUse;
import org.earshot.work.Workspace;

/**
 * Computes for one script, over loopback. Unlike a server it reads files where they are, which is why it always has a
 * token, and it keeps templates, fits and results in memory alone.
 */
public final class PrivateEngine implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final String token = UUID.randomUUID().toString();
    private final ScratchFolder scratch;
    private final Engine engine;
    private final URI url;

    /** @param temporary where to make the folder for a script's tables and arrays */
    public PrivateEngine(Config settings, int cores, Path temporary) {
        FilesInUse inUse = new FilesInUse();
        Workspace workspace = new CachingWorkspace(inUse::path, DiskCache.NONE);
        Config limits = settings.getConfig("earshot.server");
        scratch = new ScratchFolder(temporary);
        engine = ActorEngine.start(settings, cores, workspace, new RecentResults());
        Threads threads = new Threads(engine.system(), limits.getInt("max-slow-requests"));

        ScriptRoutes runs = new ScriptRoutes(engine, workspace, inUse, scratch, threads);
        List<Endpoint> endpoints = new ArrayList<>(runs.endpoints());
        endpoints.addAll(new CommandRoutes(Catalogue.commands()).endpoints());
        endpoints.addAll(new OutcomeRoutes(
                        call -> runs.run(call).outcome(), call -> runs.run(call).report())
                .endpoints());
        Router router = new Router(
                endpoints,
                new Guard(List.of(), true, token),
                threads,
                new CompositeMeterRegistry(),
                limits.getBytes("max-request"));
        int port = Http.get(engine.system())
                .newServerAt(LOOPBACK, 0)
                .bindFlow(router.connection())
                .toCompletableFuture()
                .join()
                .localAddress()
                .getPort();
        url = URI.create("http://" + LOOPBACK + ":" + port + "/");
    }

    public URI url() {
        return url;
    }

    public String token() {
        return token;
    }

    /** Removes the script's data, without waiting for the tasks under way. */
    @Override
    public void close() {
        scratch.close();
        engine.system().terminate();
    }
}
