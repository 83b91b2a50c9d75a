package org.earshot.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.server.Api;
import org.earshot.server.Lab;
import org.earshot.server.TestServer;
import org.earshot.server.http.Json;
import org.earshot.sphere.Directions;
import org.earshot.testing.KeptFiles;
import org.earshot.testing.RecordedCommands;
import org.earshot.testing.RecordedCommands.Line;

/** Writes this release's {@link RecordedCommands}. {@link KeepFiles} calls it. */
public final class RecordCommands {
    /** Add a line for each new command or option that changes digits. Small grids and few samples keep them quick. */
    private static final String LINES =
            """
            cues: cues @S1.sofa
            cues-gradient: cues @S2.sofa --cues gradient --dtf --band-range 1000,12000
            template: template @S2.sofa --grid 60
            template-order: template @S2.sofa --grid 60 --interpolation SH --sh-order 4
            template-summary: template @S1.sofa @S2.sofa --summary --interpolation all --grid 150
            metrics: metrics @trials.csv
            metrics-groups: metrics @trials.csv --by participant,condition --bootstrap 100
            simulate: simulate @S1.sofa --grid 150 --repetitions 1 --participant S1
            simulate-biased: simulate @S1.sofa --grid 150 --stimulus @S2.sofa --lapse 0.2 --bias-lateral 5 \
            --bias-elevation -8 --prior-centre 10 --sigma-motor 9 --repetitions 2 --seed 3
            simulate-summary: simulate @S2.sofa --grid 150 --summary --repetitions 20 --source @sound.wav
            simulate-posterior: simulate @S1.sofa --grid 150 --posterior --target 30,20
            likelihood: likelihood ALL --parameters @parameters.csv
            likelihood-plain: likelihood ONE --samples 100 --sigma-spectral 5 --lapse 0.05 --bias-lateral 3 \
            --bias-elevation 4 --interpolation none,barumerli2023_untruncated,barumerli2023_published
            likelihood-rich: likelihood ONE --prior @prior.csv --band-weights @weights.csv --dtf \
            --source @sound.wav --stimulus @S2.sofa --level peak --precision 2
            likelihood-played: likelihood ONE --stimulus @S2.sofa --stimulus-column played --cues gradient \
            --prior uniform --sigma-spectral 2 --precision 2
            fit: fit ALL
            fit-interpolations: fit @trials.csv --hrtf @ --grid 150 --participant S2 --interpolation all --precision 2
            fit-joint: fit ONE --joint --precision 2 --seed 5
            fit-free: fit ONE --joint --free lapse,bias_lateral,bias_elevation,prior_centre --precision 3
            fit-binaural: fit ONE --free sigma_ild,bias_lateral --sigma-prior 40 --precision 3
            fit-plain: fit ONE --samples 100 --by condition
            fit-paper: fit ONE --preset paper
            posterior: posterior ONE --tolerance 0.1 --draws 20
            posterior-priors: posterior ONE --tolerance 0.2 --draws 20 --free lapse --sigma-motor 10 \
            --priors sigma_spectral=lognormal(5,0.5) --priors sigma_prior=uniform(10,120)
            posterior-group: posterior ALL --group --by condition --tolerance 0.3 --draws 20 --sigma-prior 40
            compare: compare ALL --vary lapse,joint --precision 3
            compare-holdout: compare ONE --interpolation SH,SHMAX --holdout condition --precision 3
            check: check ALL --repetitions 40 --precision 3
            recover: recover @S1.sofa --grid 150 --sets 4 --repetitions 1 --precision 3
            recover-posterior: recover @S1.sofa --grid 150 --parameters @parameters.csv --repetitions 1 \
            --estimator posterior
            stability: stability @S1.sofa --grid 150 --sets 2 --samples 20,50 --runs 3 --repetitions 1
            sensitivity: sensitivity ALL
            rank: rank @S1.sofa @S2.sofa @S3.sofa --grid 150 --parameters @parameters.csv --participant S1 \
            --repetitions 10
            rank-trials: rank @S1.sofa @S2.sofa --trials @trials.csv --participant S1 --grid 150 --precision 3
            evaluate: evaluate @S1.sofa @S3.sofa --grid 150 --sigma-spectral 4 --repetitions 10
            evaluate-challenge: evaluate @S1.sofa @S3.sofa --preset lap-task1 --grid 150 --repetitions 10
            demo: demo --no-serve --listeners 1 --repetitions 1 --precision 3
            fit-full: fit ONE --preset full --precision 3
            fit-mixture: fit @trials.csv --model mixture --preset full --grid 150 --participant S2
            fit-choices: fit @choices.csv --hrtf @ --grid 150 --responses targets --precision 3
            likelihood-pointing: likelihood ONE --decision sample --gain-lateral 0.8 --gain-elevation 0.6 \
            --pull-frontal 0.1 --pull-median 0.1 --pull-horizon 0.2 --sigma-plane 3 --precision 2
            simulate-mixture: simulate --model mixture --grid 150 --repetitions 1 --confusion 0.2 --sigma-polar 25
            simulate-ring: simulate @S1.sofa --grid 150 --responses ring --repetitions 1
            posterior-mixture: posterior @trials.csv --model mixture --grid 150 --participant S1 --tolerance 0.3 \
            --draws 20
            posterior-gains: posterior ONE --decision sample --free gain_elevation --sigma-prior 40 --tolerance 0.3 \
            --draws 20
            compare-models: compare ONE --model bayesian,mixture --folds 2 --precision 3
            evaluate-upsampling: evaluate @S1.sofa @S3.sofa --preset lap-task2
            """.replace("ONE", "ALL --participant S1").replace("ALL", "@trials.csv --hrtf @ --grid 150");

    private RecordCommands() {}

    static void write(Path zipFile) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "recorded");
        RecordedCommands recorded = new RecordedCommands(folder);
        writeInputs(recorded, Files.createDirectory(folder.resolve("inputs")));
        Files.writeString(folder.resolve("commands.txt"), LINES);
        for (Line line : recorded.lines()) {
            recorded.run(line, recorded.results(line), "--no-cache");
            Files.delete(recorded.results(line).resolve("report.html"));
        }
        Path data = folder.resolve("data");
        try (TestServer server = TestServer.start(data)) {
            for (Line line : recorded.lines()) {
                if (line.storesFits()) {
                    recorded.print(line.words(), "--server", server.url());
                }
            }
            Files.writeString(folder.resolve("answers.json"), Json.write(answers(server.api(), recorded)));
        }
        KeepFiles.dropScratch(data);
        Files.writeString(folder.resolve("continued.json"), Json.write(continued(data)));
        try (FileSystem zip = FileSystems.newFileSystem(zipFile, Map.of("create", "true"))) {
            KeptFiles.copy(folder, zip.getPath("/"));
        }
    }

    private static void writeInputs(RecordedCommands recorded, Path inputs) throws IOException {
        Directions sphere = Directions.fibonacci(72);
        Directions withoutFloor = Directions.of(
                sphere.toList().stream().filter(point -> point.z() > -0.7).toList());
        List<String> trials = new ArrayList<>();
        Files.writeString(inputs.resolve("parameters.csv"), """
                participant,sigma_spectral,sigma_prior,sigma_motor
                S1,4,35,10
                S2,7,50,13
                S3,5,25,8
                """);
        for (int head = 1; head <= 3; head++) {
            String name = "S" + head;
            SofaWriter.write(inputs.resolve(name + ".sofa"), SyntheticHead.of(head, head == 2 ? withoutFloor : sphere));
            List<String> rows = recorded.print("simulate @" + name + ".sofa --participant " + name
                            + " --parameters @parameters.csv --grid 150 --repetitions 2 --no-cache")
                    .lines()
                    .toList();
            if (trials.isEmpty()) {
                trials.add(rows.get(0) + ",condition,played");
            }
            for (int row = 1; row < rows.size(); row++) {
                trials.add(rows.get(row) + (row % 2 == 0 ? ",quiet" : ",noise") + (row % 3 == 0 ? ",S2" : ",own"));
            }
        }
        Files.write(inputs.resolve("trials.csv"), trials);
        Files.writeString(
                inputs.resolve("choices.csv"),
                recorded.print("simulate @S1.sofa --participant S1 --parameters @parameters.csv --responses targets"
                        + " --repetitions 2 --no-cache"));
        Files.writeString(
                inputs.resolve("prior.csv"),
                sphere.toList().stream()
                        .map(point -> point.azimuth() + "," + point.elevation() + "," + (2 + point.x()))
                        .collect(Collectors.joining("\n", "azimuth,elevation,weight\n", "\n")));
        Files.writeString(
                inputs.resolve("weights.csv"),
                IntStream.range(0, 28)
                        .mapToObj(band -> String.valueOf(0.5 + band / 32.0))
                        .collect(Collectors.joining("\n", "weight\n", "\n")));
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        AudioFormat format = new AudioFormat(44_100, Short.SIZE, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(noise), format, noise.length / Short.BYTES),
                AudioFileFormat.Type.WAVE,
                inputs.resolve("sound.wav").toFile());
    }

    /** By route: the figures of the newest run of each kind, and a paused experiment of each design. */
    private static ObjectNode answers(Api api, RecordedCommands recorded) throws IOException {
        ObjectNode answers = Json.object();
        List<String> kinds = new ArrayList<>();
        for (JsonNode run : api.get("/api/runs").json()) {
            String route = "/api/runs/" + run.path("id").asText() + "/figures";
            if (!kinds.contains(run.path("kind").asText())) {
                kinds.add(run.path("kind").asText());
                answers.set(route, api.get(route).expect(200).json());
            }
        }
        byte[] head = Files.readAllBytes(recorded.folder().resolve("inputs/S1.sofa"));
        String hrtf = api.upload("S1.sofa", head).json().path("id").asText();
        for (String design : List.of("fixed", "adaptive")) {
            String request = "{'hrtf': '" + hrtf + "', 'participant': 'S1', 'grid': 150, 'targets': 'paper',"
                    + " 'design': '" + design + "'}";
            Lab lab = new Lab(
                    api,
                    api.send("POST", "/api/experiments", request).expect(201).header("Location"));
            lab.answer(8).estimates();
            lab.control("pause");
            Stream.of("", "/trials?all=true").forEach(end -> answers.set(lab.path() + end, lab.get(end)));
        }
        return answers;
    }

    /** How the experiments go on, in a copy of the store. */
    private static ObjectNode continued(Path data) throws IOException {
        Path copy = Files.createTempDirectory(Path.of("target"), "continued");
        KeptFiles.copy(data, copy);
        try (TestServer server = TestServer.start(copy)) {
            return Lab.continueAll(server.api());
        }
    }
}
