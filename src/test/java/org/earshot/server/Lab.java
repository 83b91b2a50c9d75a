package org.earshot.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import org.earshot.server.Api.Answer;
import org.earshot.server.http.Json;
import org.earshot.testing.Heads;

/** A lab's software, at one experiment. */
public record Lab(Api api, String path) {
    /** Few, so that they are prepared quickly. */
    public static final String LOUDSPEAKERS = "azimuth,elevation\n0,0\n60,30\n180,30\n270,-30\n";

    /** @param fields JSON besides the synthetic head, the participant P1 and the loudspeakers, each after a comma */
    public static Lab start(Api api, String fields) {
        return new Lab(api, request(api, fields).expect(201).header("Location"));
    }

    public static Answer request(Api api, String fields) {
        String targets = api.upload("speakers.csv", LOUDSPEAKERS.getBytes(StandardCharsets.UTF_8))
                .json()
                .path("id")
                .asText();
        ObjectNode request = Json.object()
                .put("hrtf", api.upload(Heads.path(1)))
                .put("participant", "P1")
                .put("targets", targets);
        request.setAll(Json.parse(("{'seed': 1" + fields + "}").replace('\'', '"')));
        return api.send("POST", "/api/experiments", request.toString());
    }

    /** Resumes each of a server's experiments for three trials. Gives its estimates and next target, by its id. */
    public static ObjectNode continueAll(Api api) {
        ObjectNode all = Json.object();
        for (JsonNode experiment : api.get("/api/experiments").json()) {
            Lab lab = new Lab(api, "/api/experiments/" + experiment.path("id").asText());
            lab.control("resume");
            ObjectNode after = all.putObject(lab.id());
            after.set("estimates", lab.answer(3).estimates());
            after.set("next", lab.next());
        }
        return all;
    }

    public String id() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The same experiment on a restarted server. */
    public Lab on(Api other) {
        return new Lab(other, path);
    }

    public JsonNode next() {
        return Api.eventually(() -> api.get(path + "/next"), answer -> answer.status() != 503)
                .expect(200)
                .json();
    }

    public Answer put(int trial, String fields) {
        return api.send("PUT", path + "/trials/" + trial, "{" + fields + "}");
    }

    /** Points a little beside and below each of the next targets. */
    public Lab answer(int trials) {
        for (int i = 0; i < trials; i++) {
            JsonNode next = next();
            put(next.path("trial").asInt(), near(next)).expect(200);
        }
        return this;
    }

    public static String near(JsonNode next) {
        return "'azi_response': " + (next.path("azi_target").asDouble() + 5) + ", 'ele_response': "
                + next.path("ele_target").asDouble() * 0.75;
    }

    public JsonNode control(String action) {
        return api.post(path + "/" + action).expect(200).json();
    }

    public JsonNode get(String route) {
        return api.get(path + route).expect(200).json();
    }

    /** The estimates, once they are up to date. */
    public JsonNode estimates() {
        return api.await(path, view -> !view.path("updating").asBoolean()).path("estimates");
    }
}
