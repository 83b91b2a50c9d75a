package org.earshot.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.earshot.server.ServerProcess;
import org.earshot.testing.HeadlessBrowser;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard as the built jar serves it, with a worker in another process. */
class WorkersIT {
    private static final String ROWS = "[data-grid=workers] tbody tr";

    @Test
    void aWorkerAppearsWhenItJoinsAndLeavesWhenItIsDrained(@TempDir Path folder) throws IOException {
        try (HeadlessBrowser browser = new HeadlessBrowser(folder);
                ServerProcess server = ServerProcess.start(folder.resolve("data"), "--cluster", "--cluster-port", 0)) {
            browser.open(server.api().url() + "#/workers");
            browser.awaitText(ROWS, "this server");
            String address = server.program().awaitText("--join (\\S+)\\s").group(1);
            try (Program worker = Jar.DEFAULT.start("worker", "--join", address, "--threads", 1, "--no-cache")) {
                browser.press("Drain");
                assertThat(browser.texts(ROWS)).hasSize(2);
                browser.press("Drain worker");
                assertThat(worker.awaitEnd().status()).isZero();
            }
            browser.await("the worker to go", () -> browser.texts(ROWS).size() == 1);
            assertThat(browser.complaints()).isEmpty();
        }
    }
}
