package org.earshot.cli.subcommands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.earshot.cli.terminal.Flags;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.store.LocalFiles;
import org.earshot.store.Release;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the files in deploy/ in step with the flags and the version. */
class DeployTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)\\b(serve|worker) (--(?:host|data|join) .*)$");

    @ParameterizedTest
    @CsvSource({
        "Dockerfile, 1",
        "compose.yaml, 2",
        "kubernetes.yaml, 2",
        "earshot-server.service, 1",
        "earshot-worker.service, 1",
        "workers.slurm, 1"
    })
    void everyCommandLineIsValid(String file, int commands) throws IOException {
        String text = Files.readString(Path.of("deploy", file))
                .replaceAll("[\",\\[\\]]", "")
                .replace("${SLURM_CPUS_PER_TASK:-1}", "8");
        List<MatchResult> found = COMMAND.matcher(text).results().toList();
        assertThat(found).hasSize(commands);
        for (MatchResult line : found) {
            Subcommand subcommand = line.group(1).equals("serve") ? new ServeSubcommand() : new WorkerSubcommand();
            assertThat(new Flags(subcommand).parse(List.of(line.group(2).split(" ")), new LocalFiles(warning -> {})))
                    .isPresent();
        }
        assertThat(text).doesNotContainPattern("earshot:(?!" + Pattern.quote(Release.version()) + ")\\d+\\.");
    }
}
