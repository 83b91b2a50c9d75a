package org.earshot.server.runs;

import akka.http.javadsl.model.HttpResponse;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.earshot.command.Command;
import org.earshot.runtime.RunState;
import org.earshot.server.files.Deletion;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.services.Services;

/** The routes that start, watch and control runs. */
record RunRoutes(Runs runs, List<Command> commands, Services services) {
    List<Endpoint> endpoints() {
        List<Endpoint> endpoints = new ArrayList<>(starting());
        endpoints.addAll(watching());
        endpoints.addAll(controlling());
        return endpoints;
    }

    private List<Endpoint> starting() {
        ObjectNode request = new CommandRoutes(commands).requestSchema();
        return List.of(
                Endpoint.post("/api/preview", "Checks a request, and says what a run of it would do.")
                        .takes(request)
                        .answers(Schemas.of(Layout.Preview.class))
                        .slow(call -> Replies.json(runs.preview(call.json()))),
                Endpoint.post("/api/runs", "Starts a run.")
                        .takes(request)
                        .status(201)
                        .answers(Schemas.of(RunView.class))
                        .slow(call -> {
                            String id = runs.start(call.json()).id();
                            return Replies.created(
                                    "/api/runs/" + id, runs.find(id).view());
                        }));
    }

    private List<Endpoint> watching() {
        return List.of(
                Endpoint.get("/api/runs", "All runs, newest first.")
                        .answers(Schemas.listOf(RunStatus.class))
                        .quick(call -> Replies.json(runs.statuses())),
                Endpoint.get("/api/runs/{id}", "One run.")
                        .answers(Schemas.of(RunView.class))
                        .quick(call -> Replies.json(run(call).view())),
                Endpoint.get("/api/runs/{id}/overview", "What the preview of the run said.")
                        .answers(Schemas.of(Layout.Preview.class))
                        .quick(call -> Replies.json(run(call).journal().layout().preview())),
                Endpoint.get("/api/runs/{id}/fitters", "The run's fitters, one per participant and variant.")
                        .answers(Schemas.listOf(FitterView.class))
                        .quick(call -> Replies.json(run(call).fitters())),
                Endpoint.get("/api/runs/{id}/fitters/{key}", "One fitter, with its evaluated points and its result.")
                        .answers(Schemas.of(FitterView.Detail.class))
                        .quick(call -> Replies.json(fitter(run(call), call.path("key")))),
                services.sockets().endpoint("/api/runs/{id}/events", call -> new RunChannel(run(call))));
    }

    private List<Endpoint> controlling() {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Control control : Control.values()) {
            endpoints.add(Endpoint.post(
                            "/api/runs/{id}/" + control.word(),
                            "Has the run, or one participant, " + control.word() + ". Safe to repeat.")
                    .query("participant", "Only this participant.")
                    .answers(Schemas.of(RunView.class))
                    .quick(call -> control(call, control)));
        }
        endpoints.add(Endpoint.patch("/api/runs/{id}", "Changes the run's title, priority or options.")
                .takes(CommandRoutes.amendmentSchema())
                .answers(Schemas.of(RunView.class))
                .later(this::amend));
        endpoints.add(Deletion.endpoint("/api/runs/{id}", "Stops the run and erases it.", runs::delete));
        return endpoints;
    }

    private HttpResponse control(Call call, Control control) {
        ServedRun run = run(call);
        // Otherwise a participant named in the body would pass unseen, and the whole run be cancelled.
        if (!call.body().isBlank() && !call.json().isEmpty()) {
            throw new Refusal(400, "this route takes no body; name a participant with ?participant=NAME");
        }
        call.query("participant").ifPresentOrElse(name -> run.control(control, name), () -> run.control(control));
        return Replies.json(run.view());
    }

    private CompletionStage<HttpResponse> amend(Call call) {
        ServedRun run = run(call);
        Amendment amendment = Amendment.read(call.json());
        Supplier<HttpResponse> work = () -> {
            run.amend(amendment);
            return Replies.json(run.view());
        };
        return amendment.touchesOptions()
                ? services.threads().slowly(work)
                : CompletableFuture.completedFuture(work.get());
    }

    private static FitterView.Detail fitter(ServedRun run, String key) {
        FitterView fitter = run.fitter(key).orElseThrow(() -> Refusal.missing("fitter " + key + " in this run"));
        return new FitterView.Detail(
                fitter,
                run.notes(key).map(FitterView.Notes::points).orElse(List.of()),
                fitter.state() == RunState.DONE ? run.journal().result(key).orElse(null) : null);
    }

    private ServedRun run(Call call) {
        return runs.find(call.path("id"));
    }
}
