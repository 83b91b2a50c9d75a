package org.earshot.cli.subcommands;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import org.earshot.cli.remote.ServerClient;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.formats.Phrases;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.problem.InputException;
import org.earshot.table.Table;

/** {@code earshot files}: the uploads of a server, from the terminal. It uses only the public routes. */
final class FilesSubcommand implements Subcommand {
    private enum Action {
        LIST,
        DELETE
    }

    private static final Option<Action> ACTION = Option.choice("action", Action.class, "What to do.")
            .byDefault("list")
            .with(Trait.POSITIONAL);
    private static final Option<String> FILE =
            Option.text("file", "Files by id or name, as the list shows them.").with(Trait.POSITIONAL, Trait.MANY);
    private static final Option<Boolean> UNUSED =
            Option.toggle("unused", "All the files that no run or experiment uses.");

    @Override
    public String name() {
        return "files";
    }

    @Override
    public String summary() {
        return "List or delete the files that were uploaded to a server.";
    }

    @Override
    public String example() {
        return "earshot files delete --unused";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ACTION, FILE, UNUSED, RunsSubcommand.SERVER, CommonOptions.FORMAT);
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        boolean deleting = arguments.get(ACTION) == Action.DELETE;
        if (arguments.has(FILE) && arguments.get(UNUSED)) {
            throw UNUSED.refuse("does not go with named files; give one or the other");
        }
        if (deleting && !arguments.has(FILE) && !arguments.get(UNUSED)) {
            throw new InputException("name the files to delete, or add --unused; 'earshot files' lists them");
        }
        ServerClient server = ServerClient.at(arguments.get(RunsSubcommand.SERVER));
        List<JsonNode> chosen = choose(server.get("api/files").valueStream().toList(), arguments);
        if (deleting) {
            return delete(chosen, server, invocation);
        }
        invocation.terminal().print(table(chosen), arguments.get(CommonOptions.FORMAT));
        return DONE;
    }

    private static List<JsonNode> choose(List<JsonNode> all, Arguments arguments) {
        if (arguments.has(FILE)) {
            return arguments.all(FILE).stream()
                    .map(typed -> find(typed, all))
                    .distinct()
                    .toList();
        }
        return all.stream()
                .filter(file -> !arguments.get(UNUSED) || file.path("used_by").isEmpty())
                .toList();
    }

    private static JsonNode find(String typed, List<JsonNode> all) {
        List<JsonNode> found = all.stream()
                .filter(file -> typed.equals(text(file, "id")) || typed.equals(text(file, "name")))
                .toList();
        if (found.isEmpty()) {
            throw new InputException("the server has no file '" + typed + "'; 'earshot files' lists them");
        }
        if (found.size() > 1) {
            throw new InputException(found.size() + " files are called " + typed + "; name them by id: "
                    + Phrases.list(found.stream().map(file -> text(file, "id")).toList()));
        }
        return found.get(0);
    }

    /** One that is refused does not keep the others. */
    private static int delete(List<JsonNode> files, ServerClient server, Invocation invocation) {
        int deleted = 0;
        for (JsonNode file : files) {
            try {
                server.delete("api/files/" + ServerClient.encode(text(file, "id")));
                deleted++;
            } catch (InputException e) {
                invocation.terminal().error(e.getMessage());
            }
        }
        invocation.terminal().note("Deleted " + Phrases.counted(deleted, "file") + ".");
        return deleted == files.size() ? DONE : FAILED;
    }

    private static Table table(List<JsonNode> files) {
        return Table.of("files", files)
                .text("id", file -> text(file, "id"))
                .text("name", file -> text(file, "name"))
                .text("kind", file -> text(file, "kind"))
                .integer("bytes", file -> file.path("bytes").asDouble())
                .text(
                        "used_by",
                        file -> file.path("used_by")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(" ")))
                .text("note", file -> file.path("damaged").asBoolean() ? "damaged; upload it again" : "")
                .build();
    }

    private static String text(JsonNode file, String field) {
        return file.path(field).asText();
    }
}
