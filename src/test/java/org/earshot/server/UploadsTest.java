package org.earshot.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.work.Hashes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
    private static final byte[] TRIALS =
            "participant,azi_target,ele_target,azi_response,ele_response\nP1,30,0,35,10\nP2,-60,20,-50,15\n"
                    .getBytes(UTF_8);

    @TempDir
    static Path data;

    private static TestServer server;
    private static Api api;

    @BeforeAll
    static void start() {
        server = TestServer.start(data, "max-upload = 10K", "max-request = 1K", "max-uploads = 1");
        api = server.api();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void deletingEverythingLeavesNothing() throws IOException {
        api.get("/api/runs")
                .json()
                .forEach(run -> api.delete("/api/runs/" + run.path("id").asText()));
        api.get("/api/files")
                .json()
                .forEach(file -> api.delete("/api/files/" + file.path("id").asText()));
        assertThat(onDisk()).isEmpty();
    }

    private static List<String> onDisk() {
        try (Stream<Path> files = Files.list(data.resolve("files"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void contentIsKeptOnceButEachNameKeepsItsId() {
        JsonNode first = api.upload("trials.csv", TRIALS).expect(201).json();
        JsonNode again = api.upload("trials.csv", TRIALS).json();
        JsonNode renamed = api.upload("../../elsewhere.csv", TRIALS).json();

        assertThat(first.path("kind").asText()).isEqualTo("trials");
        assertThat(first.at("/summary/trials").asInt()).isEqualTo(2);
        assertThat(again).isEqualTo(first);
        assertThat(renamed.path("id")).isNotEqualTo(first.path("id"));
        assertThat(onDisk()).containsExactly(Hashes.of(TRIALS));

        api.delete("/api/files/" + renamed.path("id").asText()).expect(204);
        assertThat(onDisk()).containsExactly(Hashes.of(TRIALS));
    }

    @Test
    void aFileThatARunUsesStays() {
        String id = api.upload("trials.csv", TRIALS).json().path("id").asText();
        String run = api.start("{'kind': 'drill', 'notes': '" + id + "'}");

        assertThat(api.delete("/api/files/" + id).problem(409)).contains(run.substring(run.lastIndexOf('/') + 1));
    }

    @Test
    void whatCannotBeReadIsRefusedByName() {
        byte[] cutShort = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n', 0, 0, 0};

        assertThat(api.upload("P1.sofa", cutShort).problem(400)).startsWith("P1.sofa: ");
        assertThat(api.upload("empty.csv", new byte[0]).problem(400)).startsWith("empty.csv: ");
        assertThat(api.upload("", TRIALS).problem(400)).contains("name=");
        assertThat(api.send("POST", "/api/files?name=a.sofa&kind=hrtf", BodyPublishers.ofByteArray(TRIALS))
                        .problem(400))
                .contains("a table, not an HRTF");
        assertThat(api.with("Content-Type", "multipart/form-data; boundary=x")
                        .upload("a.csv", TRIALS)
                        .problem(415))
                .contains("--data-binary");
        assertThat(onDisk()).isEmpty();
    }

    @Test
    void aTableIsNotTakenForAnHrtf() {
        String id = api.upload("trials.csv", TRIALS).json().path("id").asText();
        Api.Answer answer = api.send("POST", "/api/preview", "{'kind': 'cues', 'hrtf': '" + id + "'}");

        assertThat(answer.problem(400)).contains("trials.csv is a table");
        assertThat(answer.json().path("option").asText()).isEqualTo("hrtf");
    }

    @Test
    void tooLargeAFileIsRefusedBeforeItIsSent() throws IOException {
        String head = "POST /api/files?name=big.sofa HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000000";

        assertThat(AccessTest.raw(server.url(), head))
                .startsWith("HTTP/1.1 413")
                .contains("max-upload");
    }

    /** Whether a connection breaks is a race, which one try would seldom lose. */
    @RepeatedTest(5)
    void clientsThatSendFirstAndListenLaterGet413Too() {
        byte[] large = new byte[20_000_000];
        var undeclared = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large));

        api.upload("big.sofa", large).problem(413);
        api.send("POST", "/api/files?name=big.sofa", undeclared).problem(413);
        assertThat(api.send("POST", "/api/runs", BodyPublishers.ofByteArray(large))
                        .problem(413))
                .contains("max-request");
    }

    @Test
    void anUploadThatBreaksOffLeavesNothingAndFreesItsPlace() throws IOException {
        try (java.net.Socket socket =
                new java.net.Socket(server.url().getHost(), server.url().getPort())) {
            socket.getOutputStream()
                    .write(
                            "POST /api/files?name=a.csv HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\na,b\n1,2\n"
                                    .getBytes(UTF_8));
            Api.eventually(UploadsTest::onDisk, files -> files.size() == 1);
            assertThat(api.upload("trials.csv", TRIALS).problem(429)).contains("max-uploads");
        }

        Api.eventually(UploadsTest::onDisk, List::isEmpty);
        api.upload("trials.csv", TRIALS).expect(201);
        assertThat(api.get("/api/files").json()).hasSize(1);
    }
}
