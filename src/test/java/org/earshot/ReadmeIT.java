package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.earshot.testing.SmallStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lines of the README's {@code sh} blocks work as they stand. {@link InstallationIT} runs the demo. */
class ReadmeIT {
    private static final Pattern BLOCK = Pattern.compile("^```sh\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "a POSIX shell");
        SmallStudy study = SmallStudy.in(folder);
        Files.createSymbolicLink(folder.resolve("earshot"), Path.of("earshot").toAbsolutePath());
        List<String> commands = BLOCK.matcher(Files.readString(Path.of("README.md")))
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", "").lines())
                .filter(line -> line.startsWith("./earshot "))
                .toList();

        assertThat(commands).anyMatch(command -> command.startsWith("./earshot fit "));
        for (String command : commands) {
            Program.Result result = Program.run(study.command("/bin/sh", "-c", command));
            assertThat(result.status()).as("%s: %s", command, result.err()).isZero();
            if (!command.contains(" > ")) {
                assertThat(result.out().lines()).as(command).hasSizeGreaterThan(1);
            }
        }
    }
}
