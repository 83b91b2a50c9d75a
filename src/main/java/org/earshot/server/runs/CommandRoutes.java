package org.earshot.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.earshot.command.Command;
import org.earshot.command.Question;
import org.earshot.option.Option;
import org.earshot.server.files.OptionView;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;

/** The catalogue, for forms and for the OpenAPI document. */
public record CommandRoutes(List<Command> commands) {
    /** @param topicPlace where its topic comes among the topics */
    record CommandView(
            String name,
            String summary,
            String example,
            String question,
            String topic,
            int topicPlace,
            List<ObjectNode> options) {
        static CommandView of(Command command) {
            List<ObjectNode> options =
                    command.options().stream().map(OptionView::forForm).toList();
            Question question = command.question();
            return new CommandView(
                    command.name(),
                    command.summary(),
                    command.example(),
                    question.words(),
                    question.topic().title(),
                    question.topic().ordinal(),
                    options);
        }
    }

    public List<Endpoint> endpoints() {
        return List.of(Endpoint.get("/api/commands", "The kinds of run, and their options.")
                .answers(Schemas.listOf(CommandView.class))
                .quick(call ->
                        Replies.json(commands.stream().map(CommandView::of).toList())));
    }

    ObjectNode requestSchema() {
        return Schemas.anyOf(commands.stream().map(CommandRoutes::requestSchema).toList());
    }

    static ObjectNode amendmentSchema() {
        ObjectNode schema = OptionView.schema(List.of(RunControls.PRIORITY, Amendment.TITLE))
                .put("additionalProperties", true)
                .put("description", "Any other field replaces the option of that name.");
        schema.withObjectProperty("properties")
                .set(
                        "add",
                        Schemas.typed("object")
                                .put(
                                        "description",
                                        "Values to append, by option; for trials, a table with further participants."));
        return schema;
    }

    private static ObjectNode requestSchema(Command command) {
        List<Option<?>> options = new ArrayList<>(command.options());
        options.addAll(List.of(RunControls.PRIORITY, Amendment.TITLE));
        ObjectNode schema =
                OptionView.schema(options).put("title", command.name()).put("description", command.summary());
        schema.withObjectProperty("properties").putObject("kind").put("const", command.name());
        schema.withArrayProperty("required").add("kind");
        return schema;
    }
}
