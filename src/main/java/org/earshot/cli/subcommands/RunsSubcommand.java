package org.earshot.cli.subcommands;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.earshot.cli.remote.RemoteRun;
import org.earshot.cli.remote.ServerClient;
import org.earshot.cli.saved.OutFolder;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cli.terminal.Terminal;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.server.runs.RunStatus;
import org.earshot.store.AtomicFiles;
import org.earshot.store.FileProblems;
import org.earshot.table.Table;

/** {@code earshot runs}: the runs of a server, from the terminal. It uses only the public routes. */
final class RunsSubcommand implements Subcommand {
    private enum Action {
        LIST,
        FOLLOW,
        PAUSE,
        RESUME,
        CANCEL,
        FETCH,
        DELETE
    }

    private static final Option<Action> ACTION = Option.choice(
                    "action", Action.class, "What to do. Fetch prints the run's table; follow waits for it first.")
            .byDefault("list")
            .with(Trait.POSITIONAL);
    private static final Option<String> RUN =
            Option.text("run", "The run's id, as the list shows it.").with(Trait.POSITIONAL);
    static final Option<String> SERVER = Option.text(
                    ServerClient.SERVER.name(), "The server's URL. Its token, if it has one, goes in EARSHOT_TOKEN.")
            .byDefault("127.0.0.1");
    private static final Option<String> PARTICIPANT =
            Option.text("participant", "Pause, resume, cancel or print only this participant.");
    private static final Option<String> TABLE = Option.text("table", "Print this table and not the main one.");
    private static final Option<String> OUT = Option.text("out", "A folder for every table as CSV, and report.html.");
    private static final Option<Boolean> FILES =
            Option.toggle("files", "Delete the run's uploads too, unless something else uses them.");

    @Override
    public String name() {
        return "runs";
    }

    @Override
    public String summary() {
        return "List, follow, pause, resume, cancel, fetch or delete the runs of a server.";
    }

    @Override
    public String example() {
        return "earshot runs fetch r3f09a1c27e --format csv";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ACTION, RUN, SERVER, PARTICIPANT, TABLE, CommonOptions.FORMAT, OUT, FILES);
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        Action action = arguments.get(ACTION);
        refuseWhatDoesNotApply(action, arguments);
        ServerClient server = ServerClient.at(arguments.get(SERVER));
        if (action == Action.LIST) {
            return list(server.get("api/runs").valueStream().toList(), invocation);
        }
        RemoteRun run = new RemoteRun(
                server,
                arguments
                        .find(RUN)
                        .filter(id -> !id.isBlank())
                        .orElseThrow(() ->
                                new InputException("name the run to " + word(action) + "; 'earshot runs' lists them")));
        if (action == Action.DELETE) {
            boolean withFiles = arguments.get(FILES);
            server.delete(run.path() + (withFiles ? "?files=true" : ""));
            if (!withFiles) {
                invocation
                        .terminal()
                        .note(
                                "Any files that it used are still on the server; 'earshot files' lists and deletes them.");
            }
            return DONE;
        }
        if (action == Action.FOLLOW || action == Action.FETCH) {
            Optional<OutFolder> folder = arguments.find(OUT).map(OutFolder::create);
            JsonNode view = action == Action.FOLLOW ? run.follow(invocation.terminal()) : server.get(run.path());
            return fetch(run, view, folder, invocation);
        }
        return list(List.of(server.post(run.path() + "/" + word(action) + whose("?", arguments), "")), invocation);
    }

    /** Above all, "delete --participant" must not delete the whole run. */
    private static void refuseWhatDoesNotApply(Action action, Arguments arguments) {
        List<Option<?>> unused = switch (action) {
            case LIST -> List.of(RUN, PARTICIPANT, TABLE, OUT, FILES);
            case DELETE -> List.of(PARTICIPANT, TABLE, OUT);
            case PAUSE, RESUME, CANCEL -> List.of(TABLE, OUT, FILES);
            case FOLLOW, FETCH -> List.of(FILES);
        };
        for (Option<?> option : unused) {
            if (arguments.has(option)) {
                throw option.refuse("does not go with '" + word(action) + "'");
            }
        }
    }

    private static int list(List<JsonNode> runs, Invocation invocation) {
        Table table = Table.of("runs", runs.stream().map(RemoteRun::status).toList())
                .text("id", RunStatus::id)
                .text("kind", RunStatus::kind)
                .text("title", RunStatus::title)
                .text("state", run -> word(run.state()))
                .decimal("progress", "", 2, run -> run.runProgress().progress())
                .integer(
                        "seconds_left",
                        run -> Optional.ofNullable(run.runProgress().secondsLeft())
                                .map(Long::doubleValue)
                                .orElse(Double.NaN))
                .text("priority", run -> word(run.controls().priority()))
                .text("created", RunStatus::created)
                .text(
                        "note",
                        run -> Objects.requireNonNullElse(
                                run.error(),
                                Objects.requireNonNullElse(run.runProgress().waiting(), "")))
                .build();
        invocation.terminal().print(table, invocation.arguments().get(CommonOptions.FORMAT));
        return DONE;
    }

    private static int fetch(RemoteRun run, JsonNode view, Optional<OutFolder> folder, Invocation invocation) {
        Arguments arguments = invocation.arguments();
        Terminal terminal = invocation.terminal();
        String route = arguments
                .find(TABLE)
                .map(name -> "/tables/" + ServerClient.encode(name))
                .orElse("/results");
        String query = "?format=" + word(arguments.get(CommonOptions.FORMAT)) + whose("&", arguments);
        byte[] table = run.server().bytes(run.path() + route + query);
        view.path("warnings").forEach(warning -> terminal.warn(warning.asText()));
        terminal.print(out -> out.write(new String(table, StandardCharsets.UTF_8)));
        folder.ifPresent(out -> download(run, out.folder()));
        view.path("failures").forEach(failure -> terminal.error(failure.asText()));
        return view.path("failures").isEmpty() ? DONE : FAILED;
    }

    private static void download(RemoteRun run, Path folder) {
        ServerClient server = run.server();
        try {
            for (JsonNode table : server.get(run.path() + "/tables")) {
                String name = plainName(table);
                byte[] csv = server.bytes(run.path() + "/tables/" + name + "?format=csv");
                AtomicFiles.write(folder.resolve(name + ".csv"), csv);
            }
            for (JsonNode file : server.get(run.path() + "/attachments")) {
                String name = plainName(file);
                AtomicFiles.write(folder.resolve(name), server.bytes(run.path() + "/attachments/" + name));
            }
            AtomicFiles.write(folder.resolve("report.html"), server.bytes(run.path() + "/report.html"));
        } catch (IOException e) {
            throw OUT.refuse("cannot write to " + folder + ": " + FileProblems.reason(e));
        }
    }

    /** The server chooses the name, so it must not be able to choose the folder. */
    private static String plainName(JsonNode described) {
        return described.path("name").asText().replaceAll("^\\.|[^\\w.-]", "_");
    }

    private static String whose(String separator, Arguments arguments) {
        return arguments
                .find(PARTICIPANT)
                .map(name -> separator + "participant=" + ServerClient.encode(name))
                .orElse("");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
