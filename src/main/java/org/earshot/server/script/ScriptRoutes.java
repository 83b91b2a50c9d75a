package org.earshot.server.script;

import akka.http.javadsl.model.HttpResponse;
import akka.http.javadsl.model.RequestEntity;
import akka.stream.javadsl.FileIO;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.earshot.command.Command;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.runtime.Engine;
import org.earshot.server.files.Uploads;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Threads;
import org.earshot.store.FilesInUse;
import org.earshot.work.Workspace;

/** The routes that take a script's files and runs. They are shaped like a server's, so that one client serves both. */
final class ScriptRoutes {
    private final Map<String, ScriptRun> runs = new ConcurrentHashMap<>();
    private final AtomicLong count = new AtomicLong();
    private final Engine engine;
    private final Workspace workspace;
    private final FilesInUse inUse;
    private final ScratchFolder scratch;
    private final Threads threads;

    ScriptRoutes(Engine engine, Workspace workspace, FilesInUse inUse, ScratchFolder scratch, Threads threads) {
        this.engine = engine;
        this.workspace = workspace;
        this.inUse = inUse;
        this.scratch = scratch;
        this.threads = threads;
    }

    List<Endpoint> endpoints() {
        return List.of(
                Endpoint.post("/api/files", "Holds the body for one run.")
                        .query("name", "What messages call it.")
                        .takesBytes()
                        .later(this::upload),
                Endpoint.delete("/api/files/{id}", "Drops an upload that no run took.")
                        .quick(call -> {
                            ScratchFolder.discard(scratch.file(call.path("id")));
                            return Replies.NO_CONTENT;
                        }),
                Endpoint.post("/api/runs", "Starts a run; with 'details' false, only for its main table.")
                        .slow(call -> Replies.json(Map.of("id", start(call.json())))),
                Endpoint.get("/api/runs/{id}", "The run, as soon as it ends or after a moment.")
                        .later(call -> run(call).status().thenApply(Replies::json)),
                Endpoint.delete("/api/runs/{id}", "Stops the run and forgets it.")
                        .query("files", "Its uploads go in any case.")
                        .quick(call -> {
                            run(call).cancel();
                            runs.remove(call.path("id"));
                            return Replies.NO_CONTENT;
                        }));
    }

    ScriptRun run(Call call) {
        return Optional.ofNullable(runs.get(call.path("id")))
                .orElseThrow(() -> Refusal.missing("run " + call.path("id")));
    }

    private CompletionStage<HttpResponse> upload(Call call) {
        Path file = scratch.newFile();
        RequestEntity entity = call.request().entity();
        return entity.withoutSizeLimit()
                .getDataBytes()
                .runWith(FileIO.toPath(file), threads.system())
                .thenApplyAsync(
                        written -> {
                            Uploads.convertArrays(
                                    entity, file, call.query("name").orElse(""));
                            return Replies.json(Map.of("id", String.valueOf(file.getFileName())));
                        },
                        threads.slow())
                .whenComplete((reply, failure) -> {
                    if (failure != null) {
                        ScratchFolder.discard(file);
                    }
                });
    }

    private String start(ObjectNode request) {
        long began = System.nanoTime();
        String kind = request.path("kind").asText();
        boolean detailed = request.path("details").asBoolean(true);
        request.remove(List.of("kind", "details"));
        Command command =
                Catalogue.find(kind).orElseThrow(() -> new InputException("there is no command '" + kind + "'"));
        ScriptInputs inputs = new ScriptInputs(scratch, inUse);
        try {
            Arguments arguments = inputs.read(request, command.options());
            ScriptRun.Asked asked = new ScriptRun.Asked(command, arguments, inputs, began);
            String id = "r" + count.incrementAndGet();
            runs.put(id, new ScriptRun(asked, command.prepare(arguments, workspace, detailed), engine));
            return id;
        } catch (RuntimeException | Error e) {
            inputs.release();
            throw e;
        }
    }
}
