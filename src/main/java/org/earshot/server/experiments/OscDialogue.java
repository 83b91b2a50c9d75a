package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.illposed.osc.OSCMessage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earshot.problem.InputException;
import org.earshot.problem.Numbers;
import org.earshot.server.http.Json;
import org.earshot.server.http.Problem;
import org.jspecify.annotations.Nullable;

/** The lab's two requests as OSC messages. UDP loses packets, so the lab repeats a request until it is answered. */
record OscDialogue(Function<String, ServedExperiment> find) {
    private static final String NEXT = "/earshot/next";
    private static final String RESPONSE = "/earshot/response";
    private static final List<String> ANGLES = List.of("azi_response", "ele_response");
    private static final List<String> VECTOR = List.of("x_response", "y_response", "z_response");

    CompletionStage<List<OSCMessage>> answer(OSCMessage message) {
        // Other programs' traffic gets no answer, and neither do our own replies, which would echo for ever.
        if (!List.of(NEXT, RESPONSE).contains(message.getAddress())) {
            return CompletableFuture.completedFuture(List.of());
        }
        List<Object> arguments = message.getArguments();
        String id = arguments.isEmpty() ? "" : String.valueOf(arguments.get(0));
        return CompletableFuture.completedFuture(id)
                .thenApply(find)
                .thenCompose(experiment -> message.getAddress().equals(NEXT)
                        ? CompletableFuture.completedFuture(List.of(target(id, experiment.next())))
                        : respond(id, experiment, fields(arguments)))
                .exceptionally(failure -> List.of(refusal(id, Problem.of(failure))));
    }

    private static CompletionStage<List<OSCMessage>> respond(
            String id, ServedExperiment experiment, ObjectNode fields) {
        return experiment
                .submit("response", fields)
                .thenApply(next -> List.of(
                        message("stored", id, fields.path("trial").asInt()),
                        next.map(found -> target(id, found)).orElse(message("wait", id))));
    }

    /** After the id: the trial, two angles or a vector, then names and values in turn. */
    private static ObjectNode fields(List<Object> arguments) {
        int numbers = (int)
                arguments.stream().skip(1).takeWhile(Number.class::isInstance).count();
        if (numbers < 3 || numbers > 4 || (arguments.size() - 1 - numbers) % 2 != 0) {
            throw new InputException(RESPONSE + " takes the id, the trial, azimuth and elevation or x, y and z,"
                    + " and then any pairs of a name and a value");
        }
        ObjectNode fields = Json.object();
        put(fields, "trial", arguments.get(1));
        List<String> names = numbers == 3 ? ANGLES : VECTOR;
        for (int i = 0; i < names.size(); i++) {
            put(fields, names.get(i), arguments.get(2 + i));
        }
        for (int i = 1 + numbers; i < arguments.size(); i += 2) {
            put(fields, String.valueOf(arguments.get(i)), arguments.get(i + 1));
        }
        return fields;
    }

    /** A float keeps the digits that it has, so that 0.8 does not become 0.800000011920929. */
    private static void put(ObjectNode fields, String name, @Nullable Object value) {
        if (fields.has(name)) {
            throw new InputException("'" + name + "' is given twice");
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            fields.put(
                    name,
                    new BigDecimal(
                            value instanceof Float ? Numbers.significant(number.doubleValue(), 7) : value.toString()));
        } else {
            fields.put(name, value == null ? null : value.toString());
        }
    }

    private static OSCMessage target(String id, Next next) {
        if (next.finished()) {
            return message("finished", id);
        }
        Stream<Object> direction = Stream.of(
                        next.aziTarget(), next.eleTarget(), next.xTarget(), next.yTarget(), next.zTarget())
                .map(part -> Objects.requireNonNull(part).floatValue());
        List<Object> arguments = new ArrayList<>(List.of(id, Objects.requireNonNull(next.trial())));
        direction.forEach(arguments::add);
        arguments.add(next.stimulus());
        arguments.add(Boolean.TRUE.equals(next.practice()) ? 1 : 0);
        return message("target", arguments.toArray());
    }

    private static OSCMessage refusal(String id, Problem problem) {
        return problem.status() == 503 ? message("wait", id) : message("error", id, problem.status(), problem.detail());
    }

    private static OSCMessage message(String name, Object... arguments) {
        return new OSCMessage("/earshot/" + name, List.of(arguments));
    }
}
