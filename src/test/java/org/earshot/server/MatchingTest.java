package org.earshot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.testing.Heads;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Requests for the real {@code fit}, on a server without workers, so that they are laid out and nothing more. */
class MatchingTest {
    private static TestServer server;
    private static Api api;
    private static String trials;
    private static String first;
    private static String second;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        server = TestServer.start(data, 0);
        api = server.api();
        StringBuilder table = new StringBuilder("participant,azi_target,ele_target,azi_response,ele_response\n");
        for (int i = 0; i < 80; i++) {
            table.append("P%d,%d,%d,%d,%d\n".formatted(1 + i % 2, 4 * i - 160, i % 40, 4 * i - 155, i % 37));
        }
        trials = upload("trials.csv", table.toString().getBytes(UTF_8));
        byte[] head = Files.readAllBytes(Heads.path(1));
        first = upload("db/P1.sofa", head);
        second = upload("db/P2.sofa", head);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String upload(String name, byte[] content) {
        return "'" + api.upload(name, content).expect(201).json().path("id").asText() + "'";
    }

    private static String fit(String hrtfs, String more) {
        return "{'kind': 'fit', 'trials': " + trials + ", 'hrtf': [" + hrtfs + "]" + more + "}";
    }

    @Test
    void thePreviewSaysWhoGetsWhichHrtfEvenWhenTwoAreCopies() {
        JsonNode overview = api.send("POST", "/api/preview", fit(second + "," + first, ""))
                .expect(200)
                .json()
                .path("overview");

        assertThat(overview.findValuesAsText("participant")).containsExactly("P1", "P2");
        assertThat(overview.findValuesAsText("hrtf")).containsExactly("P1.sofa", "P2.sofa");
    }

    @Test
    void aParticipantCanBeAddedWithAnHrtfThatWasOnlyNamedBefore() {
        String run = api.start(fit(first + ", {'name': 'old/P2.sofa', 'searched': true}", ", 'participant': 'P1'"));

        api.send("PATCH", run, "{'add': {'participant': 'P2', 'hrtf': " + second + "}}")
                .expect(200);

        assertThat(api.get(run + "/overview").json().path("overview").findValuesAsText("hrtf"))
                .containsExactly("P1.sofa", "P2.sofa");
    }

    @Test
    void addingToARunOfEverybodyShutsNobodyOut() {
        String run = api.start(fit(first + "," + second, ""));

        api.send("PATCH", run, "{'add': {'participant': 'P2'}}").expect(200);

        assertThat(api.get(run + "/overview").json().path("overview")).hasSize(2);
        assertThat(api.send("PATCH", run, "{'add': {'participant': 'P3'}}").problem(400))
                .contains("P3");
    }

    @Test
    void aListThatTheRunLackedCanBeAddedTo() {
        String run = api.start(fit(first + "," + second, ""));

        JsonNode changed =
                api.send("PATCH", run, "{'add': {'free': 'lapse'}}").expect(200).json();

        assertThat(changed.at("/options/free/0").asText()).isEqualTo("lapse");
    }

    @Test
    void addingAnHrtfNeverTakesAnotherParticipantsAway() throws IOException {
        String unnamed = upload("head.sofa", Files.readAllBytes(Heads.path(1)));
        String run = api.start(fit(unnamed, ", 'participant': 'P1'"));

        assertThat(api.send("PATCH", run, "{'add': {'participant': 'P2', 'hrtf': " + second + "}}")
                        .problem(400))
                .contains("take the result of P1 away");
    }
}
