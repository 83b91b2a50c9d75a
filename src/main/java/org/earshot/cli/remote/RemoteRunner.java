package org.earshot.cli.remote;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.ProgressLine;
import org.earshot.cli.terminal.Runner;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.Command;
import org.earshot.command.Outcome;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.runtime.Settings;
import org.earshot.server.http.Json;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.LocalFiles;
import org.earshot.store.Release;
import org.earshot.work.NamedFile;
import org.earshot.work.Records;

/**
 * Has a server carry a command out, and follows it.
 *
 * @param started is given the run's page
 */
public record RemoteRunner(ServerClient server, Consumer<URI> started) implements Runner {
    public static Runner at(String url, Invocation invocation) {
        for (Option<?> local : List.of(CommonOptions.THREADS, CommonOptions.KERNEL, CommonOptions.NO_CACHE)) {
            if (invocation.arguments().has(local)) {
                invocation.terminal().note(local.flag() + " has no effect with --server.");
            }
        }
        return new RemoteRunner(ServerClient.at(url), page -> {});
    }

    @Override
    public Outcome run(Command command, Arguments arguments, boolean detailed, Invocation invocation) {
        Terminal terminal = invocation.terminal();
        checkVersion();
        // Laying the run out here finds bad input early, and tells which of a folder's files are needed at all.
        var cache = CommonOptions.cache(invocation.arguments(), Settings.load());
        command.prepare(arguments, new CachingWorkspace(invocation.files()::path, cache), true)
                .warnings()
                .forEach(terminal::warn);

        String request = Json.write(request(command, arguments, invocation));
        RemoteRun run = new RemoteRun(
                server, server.post("api/runs", request).path("id").asText());
        terminal.note("Run " + run.id() + " is at " + run.page());
        started.accept(run.page());
        run.follow(terminal);
        return Records.decode(server.bytes(run.path() + "/outcome?brief=" + !detailed), Outcome.class);
    }

    private void checkVersion() {
        String theirs = server.get("health").path("version").asText();
        if (theirs.isEmpty()) {
            throw new InputException(server.url() + " does not answer as an Earshot server does");
        }
        if (!theirs.equals(Release.version())) {
            throw new InputException("the server runs Earshot " + theirs + " and this is " + Release.version()
                    + ", so their options and results may differ; use the same version on both");
        }
    }

    private ObjectNode request(Command command, Arguments arguments, Invocation invocation) {
        ObjectNode request = Json.object().put("kind", command.name());
        LocalFiles files = invocation.files();
        arguments.values().forEach((name, texts) -> texts.forEach(request.withArrayProperty(name)::add));
        Predicate<FileArgument> needed =
                file -> !file.searched() || files.hashIfUsed(file).isPresent();
        long total = arguments.files().values().stream()
                .flatMap(List::stream)
                .filter(needed)
                .count();
        try (ProgressLine line = invocation.terminal().progress()) {
            int sent = 0;
            for (Option<?> option : command.options()) {
                for (FileArgument file : arguments.files(option)) {
                    ObjectNode entry = request.withArrayProperty(option.name())
                            .addObject()
                            .put("participant", file.participant())
                            .put("searched", file.searched());
                    if (needed.test(file)) {
                        line.show(new RunProgressed("uploading", (double) sent++ / total, 0, 0, 0, null, false));
                        entry.put("id", upload(file, files));
                    } else {
                        // Its name still takes part in the matching.
                        entry.put("name", file.place());
                    }
                }
            }
        }
        return request;
    }

    /** The whole place is the name, since a folder's name may be what tells whose file it is. */
    private String upload(FileArgument file, LocalFiles files) {
        String hash = file.use().hash();
        return server.upload(new NamedFile(file.place(), hash), files.path(hash));
    }
}
