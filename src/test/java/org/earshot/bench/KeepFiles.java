package org.earshot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.TestServer;
import org.earshot.server.http.Json;
import org.earshot.sphere.Directions;
import org.earshot.store.Release;
import org.earshot.store.disk.SpareRoom;
import org.earshot.testing.Jar;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.Program;
import org.earshot.testing.PublicInterface;
import org.earshot.testing.RecordedCommands;

/**
 * Writes what later releases are held to: this one's {@link KeptFiles}, {@link RecordedCommands} and {@link
 * PublicInterface}, all from synthetic heads. {@code mvn -q -Dbench=KeepFiles} runs it.
 */
public final class KeepFiles {
    private KeepFiles() {}

    public static void main(String[] args) throws IOException {
        Path kept = Files.createDirectories(KeptFiles.FOLDER).resolve(Release.version() + ".zip");
        if (Files.exists(kept)) {
            throw new IllegalStateException(kept + " exists, and what a release wrote is never written again");
        }
        Path folder = Files.createTempDirectory(Path.of("target"), "kept");
        Path study = Files.createDirectory(folder.resolve("study"));
        SofaWriter.write(study.resolve("S1.sofa"), SyntheticHead.of(1, Directions.fibonacci(72)));
        Files.writeString(
                study.resolve("trials.csv"),
                earshot(study, "simulate S1.sofa --participant S1 --grid 300 --repetitions 1 --sigma-spectral 4"));
        earshot(study, "fit trials.csv --hrtf S1.sofa --grid 300 --out results");
        Files.delete(study.resolve("results/report.html"));

        try (TestServer server = TestServer.start(folder.resolve("data"))) {
            Files.writeString(folder.resolve("answers.json"), Json.write(answers(server.api(), study)));
        }
        dropScratch(folder.resolve("data"));
        try (FileSystem zip = FileSystems.newFileSystem(kept, Map.of("create", "true"))) {
            KeptFiles.copy(folder, zip.getPath("/"));
        }
        RecordCommands.write(RecordedCommands.FOLDER.resolve(Release.version() + ".zip"));
        Files.write(
                RecordedCommands.FOLDER.resolve(Release.version() + ".txt"),
                PublicInterface.lines(Files.createTempDirectory(Path.of("target"), "interface")));
    }

    static void dropScratch(Path data) throws IOException {
        Files.delete(data.resolve(SpareRoom.FILE));
        try (DirectoryStream<Path> cache = Files.newDirectoryStream(data.resolve("cache"))) {
            for (Path entry : cache) {
                Files.delete(entry);
            }
        }
    }

    private static String earshot(Path study, String line) {
        Object[] words = (line + " --format csv --no-cache").split(" ");
        Program.Result result = Program.run(Jar.DEFAULT.command(words).directory(study.toFile()));
        if (result.status() != 0) {
            throw new IllegalStateException(result.err());
        }
        return result.out();
    }

    private static ObjectNode answers(Api api, Path study) {
        String hrtf = api.upload(study.resolve("S1.sofa"));
        List<String> routes = new ArrayList<>(List.of("/api/files", "/api/runs", "/api/experiments"));
        routes.addAll(finishedRun(api, hrtf, api.upload(study.resolve("trials.csv"))));
        routes.addAll(pausedExperiment(api, hrtf));
        ObjectNode answers = Json.object();
        routes.forEach(route -> answers.set(route, api.get(route).expect(200).json()));
        return answers;
    }

    private static List<String> finishedRun(Api api, String hrtf, String trials) {
        String run = api.start("{'kind': 'fit', 'trials': '" + trials + "', 'hrtf': ['" + hrtf + "'], 'grid': 300}");
        api.awaitState(run, "done");
        List<String> routes = new ArrayList<>();
        List.of("", "/overview", "/fitters", "/results", "/tables", "/figures").forEach(end -> routes.add(run + end));
        for (JsonNode table : api.get(run + "/tables").json()) {
            routes.add(run + "/tables/" + table.path("name").asText());
        }
        for (JsonNode fitter : api.get(run + "/fitters").json()) {
            routes.add(run + "/fitters/" + fitter.path("key").asText());
        }
        return routes;
    }

    /** With every kind of line that an experiment's record can hold, but its end. */
    private static List<String> pausedExperiment(Api api, String hrtf) {
        String targets = api.upload("speakers.csv", Lab.LOUDSPEAKERS.getBytes(StandardCharsets.UTF_8))
                .json()
                .path("id")
                .asText();
        String request = "{'hrtf': '" + hrtf + "', 'participant': 'S1', 'grid': 300, 'targets': '" + targets + "'}";
        Lab lab = new Lab(
                api, api.send("POST", "/api/experiments", request).expect(201).header("Location"));
        lab.answer(3);
        lab.put(4, Lab.near(lab.next()) + ", 'reaction_time': 1.25").expect(200);
        api.send("POST", lab.path() + "/force", "{'azi_target': 60, 'ele_target': 30}")
                .expect(200);
        lab.answer(2);
        List.of("trials/1/exclude", "trials/2/exclude", "trials/1/restore", "pause", "resume", "pause")
                .forEach(lab::control);
        lab.estimates();
        return List.of(lab.path() + "/trials", lab.path() + "/trials?all=true", lab.path() + "/controls");
    }
}
