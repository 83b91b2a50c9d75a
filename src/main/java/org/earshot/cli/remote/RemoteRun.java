package org.earshot.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.earshot.cli.terminal.ProgressLine;
import org.earshot.cli.terminal.Terminal;
import org.earshot.runtime.RunFailedException;
import org.earshot.runtime.RunState;
import org.earshot.server.http.Json;
import org.earshot.server.runs.RunStatus;
import org.earshot.work.Failure;

/** A run on a server. */
public record RemoteRun(ServerClient server, String id) {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    /** Long enough for the server's machine to restart. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    public static RunStatus status(JsonNode run) {
        return Json.read(run.toString(), RunStatus.class);
    }

    public String path() {
        return "api/runs/" + ServerClient.encode(id);
    }

    URI page() {
        return server.url().resolve("#/runs/" + id);
    }

    /**
     * Shows progress until the run is done, and answers it in full.
     *
     * @throws RunFailedException if it fails or is cancelled
     */
    public JsonNode follow(Terminal terminal) {
        JsonNode run = server.get(path());
        try (ProgressLine line = terminal.progress()) {
            RunState shown = null;
            for (RunStatus status = status(run); !status.state().ended(); status = status(run)) {
                if (status.state() == RunState.PAUSED && shown != RunState.PAUSED) {
                    terminal.note("The run is paused; 'earshot runs resume " + id + "' lets it go on.");
                }
                shown = status.state();
                line.show(status.runProgress().asEvent());
                run = lookAgain(terminal);
            }
        }
        checkDone(status(run));
        return run;
    }

    private JsonNode lookAgain(Terminal terminal) {
        long deadline = System.nanoTime() + LONGEST_SILENCE.toNanos();
        for (boolean lost = false; ; lost = true) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            try {
                return server.poll(path());
            } catch (IOException e) {
                if (System.nanoTime() - deadline > 0) {
                    throw server.unreachable(e);
                }
                if (!lost) {
                    terminal.note("The server does not answer; waiting for it to come back.");
                }
            }
        }
    }

    private static void checkDone(RunStatus status) {
        if (status.state() == RunState.CANCELLED) {
            throw new RunFailedException(new Failure(Failure.Kind.CANCELLED, "the run was cancelled"));
        }
        if (status.state() == RunState.FAILED) {
            Failure.Kind kind = status.badInput() ? Failure.Kind.INPUT : Failure.Kind.INTERNAL;
            throw new RunFailedException(new Failure(kind, String.valueOf(status.error())));
        }
    }
}
