package org.earshot.server.runs;

import akka.http.javadsl.model.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Load;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.jspecify.annotations.Nullable;

/** What the workers are doing, for their routes, for events and for metrics. */
public final class Workers {
    record Summary(int threads, int busy, int backlog) {}

    /** @param join the command that adds a machine; null unless the server was started with {@code --cluster} */
    record Waiting(int fits, int tasks, @Nullable String join) {}

    private static final long FRESH_NANOS = 1_000_000_000L;

    private final Engine engine;
    private volatile Load latest = new Load(List.of(), 0, 0);

    private volatile long askedAt = System.nanoTime() - FRESH_NANOS;

    public Workers(Engine engine) {
        this.engine = engine;
    }

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.get("/api/workers", "Each process that computes, with its cores, kernel and throughput.")
                        .answers(Schemas.listOf(Load.Node.class))
                        .later(call -> refresh().thenApply(load -> Replies.json(load.nodes()))),
                Endpoint.get("/api/queue", "The work that waits for a worker, and the command that adds one.")
                        .answers(Schemas.of(Waiting.class))
                        .later(call -> refresh()
                                .thenApply(load -> Replies.json(new Waiting(
                                        load.waitingFitters(),
                                        load.backlog(),
                                        engine.joinCommand().orElse(null))))),
                Endpoint.post("/api/workers/{id}/drain", "Lets a cluster worker finish its fits, and gives it no more.")
                        .status(204)
                        .later(call -> drain(call.path("id"))));
    }

    private CompletionStage<HttpResponse> drain(String id) {
        if (id.equals(Load.LOCAL)) {
            throw Refusal.conflict(
                    "the server itself cannot be drained; to compute only on workers, give it --threads 0");
        }
        return engine.drain(id).thenApply(found -> {
            if (!found) {
                throw Refusal.missing("worker " + id);
            }
            return Replies.NO_CONTENT;
        });
    }

    public CompletionStage<Load> refresh() {
        return engine.load().thenApply(load -> {
            latest = load;
            return load;
        });
    }

    void refreshIfOld() {
        if (System.nanoTime() - askedAt >= FRESH_NANOS) {
            askedAt = System.nanoTime();
            refresh();
        }
    }

    /** As of the last {@link #refresh}. */
    public Load latest() {
        return latest;
    }

    Summary summary() {
        Load load = latest;
        return new Summary(
                load.nodes().stream().mapToInt(Load.Node::threads).sum(),
                load.nodes().stream()
                        .mapToInt(node -> Math.min(node.threads(), node.tasksRunning()))
                        .sum(),
                load.demand());
    }
}
