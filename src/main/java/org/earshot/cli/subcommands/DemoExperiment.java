package org.earshot.cli.subcommands;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.cli.remote.ServerClient;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.problem.InputException;
import org.earshot.store.FileProblems;
import org.earshot.work.Hashes;
import org.earshot.work.NamedFile;

/** The demo's live experiment: a simulated listener with a synthetic head, in an adaptive design. */
final class DemoExperiment {
    private static final String REQUEST = """
            {"hrtf": "HRTF", "participant": "Rehearsal", "design": "adaptive", "trials": 200, "simulate": true}""";

    private DemoExperiment() {}

    /** Answers the address of its page. */
    static String start(ServerClient client) {
        try {
            Path file = Files.createTempFile("earshot-demo", ".sofa");
            try {
                SofaWriter.write(file, SyntheticHead.of(1));
                String hrtf = client.upload(new NamedFile("synthetic.sofa", Hashes.of(file)), file);
                JsonNode started = client.post("api/experiments", REQUEST.replace("HRTF", hrtf));
                return client.url() + "#/experiments/" + started.path("id").asText();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException("cannot write a temporary file: " + FileProblems.reason(e) + "; try --no-serve");
        }
    }
}
