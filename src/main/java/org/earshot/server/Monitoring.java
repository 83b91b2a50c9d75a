package org.earshot.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.earshot.runtime.Load;
import org.earshot.runtime.RunState;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.runs.Runs;
import org.earshot.server.runs.Workers;
import org.earshot.server.services.Services;
import org.earshot.store.Release;

/** What probes and Prometheus ask for. No metric names a participant or a file. */
final class Monitoring {
    record Health(String status, String version) {}

    private final PrometheusMeterRegistry registry;
    private final Workers workers;

    Monitoring(PrometheusMeterRegistry registry, Services services, Runs runs, Workers workers) {
        this.registry = registry;
        this.workers = workers;
        new JvmMemoryMetrics().bindTo(registry);
        new DiskSpaceMetrics(services.data().path().toFile()).bindTo(registry);
        for (RunState state : RunState.values()) {
            Gauge.builder(
                            "earshot.runs",
                            () -> runs.statuses().stream()
                                    .filter(run -> run.state() == state)
                                    .count())
                    .description("Runs, by state")
                    .tag("state", state.name().toLowerCase(Locale.ROOT))
                    .register(registry);
        }
        gauge("earshot.sockets", "Open WebSockets", services.sockets()::open);
        measureWorkers();
    }

    List<Endpoint> endpoints() {
        return List.of(
                Endpoint.get("/health", "Answers while the server and its actors do.")
                        .withoutToken()
                        .answers(Schemas.of(Health.class))
                        .later(call ->
                                workers.refresh().thenApply(load -> Replies.json(new Health("ok", Release.version())))),
                Endpoint.get("/metrics", "Prometheus metrics.")
                        .answers("text/plain")
                        .later(call -> workers.refresh()
                                .thenApply(load ->
                                        Replies.text("text/plain; version=0.0.4; charset=utf-8", registry.scrape()))));
    }

    private void measureWorkers() {
        gauge(
                "earshot.backlog.tasks",
                "Tasks that wait for a worker",
                () -> workers.latest().demand());
        gauge(
                "earshot.backlog.fitters",
                "Fits that have not started",
                () -> workers.latest().waitingFitters());
        gauge("earshot.workers", "Processes that compute", () -> sum(node -> 1));
        gauge("earshot.worker.threads", "Threads that compute", () -> sum(Load.Node::threads));
        gauge("earshot.tasks.running", "Tasks being computed", () -> sum(Load.Node::tasksRunning));
        gauge("earshot.samples.per.second", "Noise samples drawn per second", () -> sum(Load.Node::samplesPerSecond));
    }

    private double sum(ToDoubleFunction<Load.Node> figure) {
        return workers.latest().nodes().stream().mapToDouble(figure).sum();
    }

    private void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder(name, value).description(description).register(registry);
    }
}
