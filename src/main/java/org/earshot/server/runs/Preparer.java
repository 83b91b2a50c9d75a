package org.earshot.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.DeferredOutcome;
import org.earshot.command.Job;
import org.earshot.command.catalogue.Defaults;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.server.files.Request;
import org.earshot.server.files.RequestInput;
import org.earshot.server.http.Json;
import org.earshot.server.http.Tables;
import org.earshot.server.results.RunOutcome;
import org.earshot.store.FileStore;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Turns a request into a plan. It reads the inputs, so it belongs on the slow threads. */
record Preparer(List<Command> commands, FileStore files, Workspace workspace) {
    /** @param title the name of the first input, to tell runs apart in a list */
    record Prepared(String title, Layout layout, Plan<RunOutcome> plan) {}

    Command command(String kind) {
        List<String> kinds = commands.stream().map(Command::name).toList();
        return commands.stream()
                .filter(command -> command.name().equals(kind))
                .findFirst()
                .orElseThrow(() -> InputException.inOption(
                        "kind", "'kind' takes one of " + String.join(", ", kinds) + ", not '" + kind + "'"));
    }

    Prepared prepare(String kind, ObjectNode json) {
        Command command = command(kind);
        Request request = Request.read(json, command.options(), files);
        files.check(request.fileIds());
        Arguments arguments = request.arguments();
        Job job = command.prepare(arguments, workspace, true);
        Map<String, List<String>> options = new TreeMap<>(Defaults.of(command, arguments));
        command.options().forEach(option -> options.putIfAbsent(option.name(), given(option, request)));
        options.values().removeIf(List::isEmpty);
        String title = command.options().stream()
                .flatMap(option -> arguments.files(option).stream())
                .map(FileArgument::name)
                .findFirst()
                .orElse(kind);
        JsonNode overview = Json.read(Tables.json(job.overview()), JsonNode.class);
        String work = job.work().isEmpty() ? command.summary() : job.work();
        Layout layout = new Layout(json, options, request.inputs(), job.warnings(), overview, work, job.variants());
        return new Prepared(title, layout, RunOutcome.of(job));
    }

    /** The plan from which a run's details are made, if its command defers them. */
    Optional<Plan<DeferredOutcome>> deferredPlan(String kind, ObjectNode json) {
        Command command = command(kind);
        Arguments arguments = Request.read(json, command.options(), files).arguments();
        return Optional.ofNullable(command.prepare(arguments, workspace, true).deferred());
    }

    private static List<String> given(Option<?> option, Request request) {
        Arguments arguments = request.arguments();
        return Stream.concat(
                        arguments.values().getOrDefault(option.name(), List.of()).stream(),
                        request.inputs().stream()
                                .filter(input -> input.option().equals(option.name()))
                                .map(RequestInput::name))
                .toList();
    }
}
