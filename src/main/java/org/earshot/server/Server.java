package org.earshot.server;

import akka.http.javadsl.Http;
import akka.http.javadsl.ServerBinding;
import akka.http.javadsl.ServerBuilder;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import org.earshot.command.Command;
import org.earshot.problem.InputException;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Settings;
import org.earshot.server.events.Sockets;
import org.earshot.server.experiments.Experiments;
import org.earshot.server.files.TableHeadRoute;
import org.earshot.server.files.Uploads;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Guard;
import org.earshot.server.http.OpenApi;
import org.earshot.server.http.Router;
import org.earshot.server.http.Threads;
import org.earshot.server.runs.Runs;
import org.earshot.server.runs.Workers;
import org.earshot.server.services.Services;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DataFolder;
import org.earshot.store.DiskCache;
import org.earshot.store.FitStore;
import org.earshot.store.Release;
import org.earshot.store.ResultStore;
import org.earshot.store.disk.StopRecord;
import org.earshot.store.disk.StopRecord.Stop;
import org.earshot.store.upkeep.ConjugateUploads;
import org.earshot.store.upkeep.Eraser;
import org.earshot.store.upkeep.RunCrashes;
import org.earshot.work.Workspace;

/** A server that is listening. Closing it leaves unfinished runs for the next one on the same folder. */
public final class Server implements AutoCloseable {
    /** Starts the engine, in this process alone or as a cluster. */
    public interface Engines extends BiFunction<Workspace, ResultStore, Engine> {}

    private static final Duration LAST_ANSWERS = Duration.ofMillis(300);

    /** What to close, the latest first. */
    private final Deque<Runnable> parts;

    private final StopRecord stops;
    private final Access access;
    private final Services services;
    private final Experiments experiments;
    private final URI url;

    private Server(Config settings, Path folder, List<Command> commands, Engines engines, Deque<Runnable> parts) {
        this.parts = parts;
        DataFolder data = DataFolder.open(folder);
        parts.push(data::close);
        this.stops = new StopRecord(data.path());
        parts.push(() -> stops.settle(Stop.ORDERLY));
        Config limits = settings.getConfig("earshot.server");
        this.access = Access.of(limits, data.path());
        PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        this.services = services(settings, data, engines, meters);

        Workers workers = new Workers(services.engine());
        Runs runs = new Runs(services, commands, workers);
        parts.push(runs::close);
        this.experiments = new Experiments(services);
        parts.push(experiments::close);
        List<Endpoint> endpoints = new ArrayList<>(uploads().endpoints());
        endpoints.add(new TableHeadRoute(data.files(), services.workspace()).endpoint());
        endpoints.addAll(runs.endpoints());
        endpoints.addAll(experiments.endpoints());
        endpoints.addAll(workers.endpoints());
        endpoints.addAll(new Monitoring(meters, services, runs, workers).endpoints());

        this.url = access.url(listen(endpoints, limits.getInt("port")));
        parts.push(new MemoryWatch(
                        stops::setShortOfMemory,
                        () -> services.threads().quick().execute(runs::shedNewest))
                .start()::close);
        runs.revive(new RunCrashes(data.database(), stops.last()));
        experiments.revive();
    }

    /**
     * Opens the data folder, listens, and carries on with unfinished runs.
     *
     * @param settings with the address, the token and the limits under {@code earshot.server}
     * @throws InputException if the folder or the port cannot be used
     */
    public static Server start(Config settings, Path data, List<Command> commands, Engines engines) {
        Deque<Runnable> parts = new ArrayDeque<>();
        try {
            return new Server(settings, data, commands, engines, parts);
        } catch (RuntimeException e) {
            parts.forEach(Runnable::run);
            throw e instanceof ConfigException ? new InputException("cannot use the settings: " + e.getMessage()) : e;
        }
    }

    /** The dashboard's address, which ends in a slash. */
    public URI url() {
        return url;
    }

    public Experiments experiments() {
        return experiments;
    }

    public Optional<String> token() {
        return access.token();
    }

    /** Where the token is kept, if the server made it. */
    public Optional<Path> tokenFile() {
        return access.tokenFile();
    }

    /** Whether what is sent can be read on its way. */
    public boolean exposed() {
        return !access.address().isLoopbackAddress() && access.tls().isEmpty();
    }

    Services services() {
        return services;
    }

    @Override
    public synchronized void close() {
        if (MemoryWatch.exitingOnFatalError()) {
            // The actors would wait for ever for the thread that is ending the process.
            stops.settle(Stop.OUT_OF_MEMORY);
            return;
        }
        while (!parts.isEmpty()) {
            parts.pop().run();
        }
    }

    private Services services(Config settings, DataFolder data, Engines engines, PrometheusMeterRegistry meters) {
        DiskCache cache = settings.getString("earshot.cache.folder").isBlank()
                ? new DiskCache(data.path().resolve("cache"), settings.getBytes("earshot.cache.size"))
                : Settings.diskCache(settings);
        CachingWorkspace workspace = new CachingWorkspace(data.files()::content, cache);

        Engine engine = engines.apply(workspace, new FitStore(data.database()));
        parts.push(engine::close);
        Eraser eraser = new Eraser(data, hash -> {
            workspace.forget(hash);
            engine.forget(hash);
        });
        eraser.finishEarlierErasures();
        ConjugateUploads.review(data);
        Config limits = settings.getConfig("earshot.server");
        Threads threads = new Threads(engine.system(), limits.getInt("max-slow-requests"));
        Sockets sockets = new Sockets(threads, limits.getInt("max-sockets"), limits.getBytes("max-request"));
        return new Services(engine, data, eraser, workspace, threads, sockets, meters, limits);
    }

    private Uploads uploads() {
        Config limits = services.limits();
        return new Uploads(
                services.data().files(),
                services.eraser(),
                services.threads(),
                limits.getBytes("max-upload"),
                limits.getInt("max-uploads"));
    }

    private int listen(List<Endpoint> endpoints, int port) {
        Guard guard = access.guard();
        endpoints.add(guard.session());
        endpoints.add(OpenApi.endpoint(endpoints, Release.version()));
        Router router = new Router(
                endpoints,
                guard,
                services.threads(),
                services.meters(),
                services.limits().getBytes("max-request"));
        ServerBuilder plain = Http.get(services.engine().system())
                .newServerAt(access.address().getHostAddress(), port)
                // Sockets at their limit must leave connections over for everyone else.
                .adaptSettings(akka -> akka.withMaxConnections(
                        akka.getMaxConnections() + services.limits().getInt("max-sockets")));
        try {
            ServerBinding binding = access.https()
                    .map(plain::enableHttps)
                    .orElse(plain)
                    .bindFlow(router.connection())
                    .toCompletableFuture()
                    .join();
            parts.push(
                    () -> binding.terminate(LAST_ANSWERS).toCompletableFuture().join());
            return binding.localAddress().getPort();
        } catch (CompletionException e) {
            throw new InputException("cannot listen on " + access.host() + " port " + port
                    + "; if another program has it, choose another --port, and check that --host is this machine's");
        }
    }
}
