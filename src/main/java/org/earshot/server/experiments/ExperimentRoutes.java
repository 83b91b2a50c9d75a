package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.command.options.ExperimentOptions;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.problem.InputException;
import org.earshot.server.events.Sockets;
import org.earshot.server.files.Deletion;
import org.earshot.server.files.OptionView;
import org.earshot.server.http.Call;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.http.Replies;
import org.earshot.server.http.Schemas;
import org.earshot.server.http.Tables;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/experiments}. */
record ExperimentRoutes(Experiments experiments, Sockets sockets) {
    private static final String ALL = "/api/experiments";
    private static final String ONE = ALL + "/{id}";
    private static final String TRIAL = ONE + "/trials/{n}";
    private static final Option<Boolean> EVERYTHING =
            Option.toggle("all", "true adds practice and excluded trials, and says how each target was chosen.");

    /** @param next null while the lab has to wait */
    record Receipt(int trial, @Nullable Next next) {}

    record Intent(String work) {}

    List<Endpoint> endpoints() {
        return Stream.of(keeping(), forTheLab(), controls())
                .flatMap(List::stream)
                .toList();
    }

    private List<Endpoint> keeping() {
        return List.of(
                Endpoint.get("/api/experiment-options", "The options of an experiment, for a form.")
                        .answers(Schemas.array(Schemas.typed("object")))
                        .quick(call -> Replies.json(ExperimentOptions.ALL.stream()
                                .map(OptionView::forForm)
                                .toList())),
                Endpoint.post(ALL + "-preview", "Checks a request, and says what the experiment would do.")
                        .takes(OptionView.schema(ExperimentOptions.ALL))
                        .answers(Schemas.of(Intent.class))
                        .slow(call -> Replies.json(new Intent(experiments.preview(call.json())))),
                Endpoint.post(ALL, "Starts a live experiment, which first prepares itself.")
                        .takes(OptionView.schema(ExperimentOptions.ALL))
                        .status(201)
                        .answers(Schemas.of(ExperimentView.class))
                        .slow(call -> {
                            String id = experiments.start(call.json());
                            return Replies.created(
                                    ALL + "/" + id, experiments.find(id).view());
                        }),
                Endpoint.get(ALL, "The experiments, newest first.")
                        .answers(Schemas.listOf(ExperimentStatus.class))
                        .quick(call -> Replies.json(experiments.statuses())),
                Endpoint.get(ONE, "An experiment, with its current estimates and metrics.")
                        .answers(Schemas.of(ExperimentView.class))
                        .quick(call -> Replies.json(find(call).view())),
                Deletion.endpoint(ONE, "Stops an experiment and erases its trials.", experiments::delete),
                Tables.declare(Endpoint.get(ONE + "/trials", "The trials that count, as a trial table."))
                        .query(EVERYTHING.name(), EVERYTHING.help())
                        .quick(call -> Tables.reply(call, find(call).trials(everything(call)))),
                Endpoint.get(ONE + "/controls", "What the experimenter did, in order.")
                        .answers(Schemas.listOf(ExperimentView.Control.class))
                        .quick(call -> Replies.json(find(call).controls())),
                sockets.endpoint(ONE + "/events", this::find));
    }

    private List<Endpoint> forTheLab() {
        ObjectNode response = directions("response", "target")
                .put(
                        "description",
                        "The response as angles or as a vector. A target is the direction really played."
                                + " Any other field is an extra column of the export.");
        return List.of(
                Endpoint.get(ONE + "/next", "The target to play; the same until it is answered. 503 means wait.")
                        .answers(Schemas.of(Next.class))
                        .quick(call -> Replies.json(find(call).next())),
                Endpoint.put(TRIAL, "Stores a response. Safe to repeat; a different one gets 409.")
                        .takes(response)
                        .answers(Schemas.of(Receipt.class))
                        .later(call -> find(call)
                                .submit("response", withTrial(call, call.json()))
                                .thenApply(next -> Replies.json(new Receipt(trial(call), next.orElse(null))))));
    }

    private List<Endpoint> controls() {
        ObjectNode target = directions("target").put("additionalProperties", false);
        target.withObjectProperty("properties").set("stimulus", Schemas.typed("string"));
        Function<Call, ObjectNode> nothing = call -> Json.object();
        Function<Call, ObjectNode> trial = call -> withTrial(call, Json.object());
        return List.of(
                control(Endpoint.post(ONE + "/pause", "Holds back targets."), "pause", nothing),
                control(Endpoint.post(ONE + "/resume", "Goes on after a pause or a failure."), "resume", nothing),
                control(Endpoint.post(ONE + "/stop", "Finishes the experiment now."), "stop", nothing),
                control(
                        Endpoint.post(ONE + "/force", "Names the target of the trial after the open one.")
                                .takes(target),
                        "force",
                        Call::json),
                control(Endpoint.post(TRIAL + "/exclude", "Stops a trial from counting."), "exclude", trial),
                control(Endpoint.post(TRIAL + "/restore", "Lets an excluded trial count again."), "restore", trial));
    }

    private Endpoint control(Endpoint.Operation operation, String type, Function<Call, ObjectNode> fields) {
        return operation.answers(Schemas.of(ExperimentView.class)).later(call -> {
            ServedExperiment experiment = find(call);
            return experiment.submit(type, fields.apply(call)).thenApply(next -> Replies.json(experiment.view()));
        });
    }

    private ServedExperiment find(Call call) {
        return experiments.find(call.path("id"));
    }

    private static int trial(Call call) {
        if (!call.path("n").matches("[1-9]\\d{0,5}")) {
            throw Refusal.missing("trial " + call.path("n") + "; trials are numbered from 1");
        }
        return Integer.parseInt(call.path("n"));
    }

    private static ObjectNode withTrial(Call call, ObjectNode fields) {
        if (fields.hasNonNull("trial") && fields.get("trial").asDouble() != trial(call)) {
            throw new InputException("the address names trial " + trial(call) + ", and the body another");
        }
        return fields.put("trial", trial(call));
    }

    private static boolean everything(Call call) {
        return Arguments.NONE
                .with(EVERYTHING.name(), call.query(EVERYTHING.name()).orElse("false"))
                .get(EVERYTHING);
    }

    private static ObjectNode directions(String... roles) {
        ObjectNode schema = Schemas.typed("object");
        for (String role : roles) {
            Stream.of("azi_", "ele_", "x_", "y_", "z_")
                    .forEach(part -> schema.withObjectProperty("properties").set(part + role, Schemas.typed("number")));
        }
        return schema;
    }
}
