package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.earshot.server.Api;
import org.earshot.server.ServerProcess;
import org.earshot.testing.HeadlessBrowser;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard as the built jar serves it, with a worker in another process. */
class WorkersIT {
    private static final String ROWS = "[data-grid=workers] tbody tr";

    @Test
    void waitingWorkShowsHowToJoinAndAWorkerAppearsWhenItJoinsAndLeavesWhenItIsDrained(@TempDir Path folder)
            throws IOException {
        try (HeadlessBrowser browser = new HeadlessBrowser(folder);
                ServerProcess server =
                        ServerProcess.start(folder.resolve("data"), "--threads", 0, "--cluster", "--cluster-port", 0)) {
            browser.open(server.api().url() + "#/workers");
            String address = server.program().awaitText("--join (\\S+)\\s").group(1);
            Api api = server.api();
            String run = api.start(
                    "{'kind': 'fit', 'trials': '%s', 'hrtf': '%s', 'participant': 'P0043', 'interpolation': 'all'}"
                            .formatted(api.upload(SharedData.trials()), api.upload(SharedData.hrtf("P0043"))));
            browser.awaitText("#joining", "4 fits are waiting, and there is no worker");
            assertThat(browser.texts("#joining code")).containsExactly("earshot worker --join " + address);
            api.delete(run).expect(204);

            try (Program worker = Jar.DEFAULT.start("worker", "--join", address, "--threads", 1, "--no-cache")) {
                browser.press("Drain");
                assertThat(browser.texts(ROWS)).hasSize(1);
                browser.press("Drain worker");
                assertThat(worker.awaitEnd().status()).isZero();
            }
            browser.await("the worker to go", () -> browser.texts(ROWS).isEmpty());
            assertThat(browser.complaints()).isEmpty();
        }
    }
}
