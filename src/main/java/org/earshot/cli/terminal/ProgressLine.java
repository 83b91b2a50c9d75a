package org.earshot.cli.terminal;

import java.time.Duration;
import org.earshot.runtime.RunEvent.RunProgressed;

/** A run's progress: a bar on a screen, and now and then a line in a log. */
public final class ProgressLine implements AutoCloseable {
    private static final int BAR_WIDTH = 24;
    /** A longer line might wrap, and could not be redrawn. */
    private static final int MOST_COLUMNS = 79;

    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(60);

    private final Terminal terminal;
    private final boolean screen;
    private long loggedAt = System.nanoTime();
    private boolean closed;

    ProgressLine(Terminal terminal, boolean screen) {
        this.terminal = terminal;
        this.screen = screen;
    }

    public synchronized void show(RunProgressed progress) {
        if (closed) {
            return;
        }
        if (screen) {
            int filled = (int) (progress.fraction() * BAR_WIDTH);
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + describe(progress);
            terminal.showStatus(line.substring(0, Math.min(line.length(), MOST_COLUMNS)));
        } else if (System.nanoTime() - loggedAt > BETWEEN_LOG_LINES.toNanos()) {
            loggedAt = System.nanoTime();
            terminal.note("progress: " + describe(progress));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        terminal.clearStatus();
    }

    private static String describe(RunProgressed progress) {
        StringBuilder text = new StringBuilder((int) (100 * progress.fraction()) + "%");
        if (progress.fitters() > 1) {
            text.append(", " + progress.fittersEnded() + " of " + progress.fitters() + " done");
        }
        if (progress.waitingForWorkers()) {
            text.append(", waiting for a worker");
        } else if (progress.timeLeft() != null) {
            text.append(", " + roughly(progress.timeLeft()) + " left");
        }
        if (!progress.stage().isEmpty()) {
            text.append(", ").append(progress.stage().replaceAll("\\p{Cc}", "?"));
        }
        return text.toString();
    }

    private static String roughly(Duration time) {
        if (time.toSeconds() < 100) {
            return time.toSeconds() + " s";
        }
        long minutes = time.plusSeconds(30).toMinutes();
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
