package org.earshot.store.upkeep;

import java.util.Optional;
import org.earshot.store.Database;
import org.earshot.store.StoreException;
import org.earshot.store.disk.StopRecord.Stop;

/**
 * Keeps a run that brings the server down from doing so at every start. A crash that gave no sign may as well have been
 * a power cut, so it counts for less, and not at all against a run that is getting on.
 */
public record RunCrashes(Database database, Stop lastStop) {
    private static final int MOST_FOR_MEMORY = 2;
    private static final int MOST_WITHOUT_A_FIT = 5;

    private record Count(int outOfMemory, int fits, int sinceAFit) {}

    /** Counts the last stop against a run that was unfinished then, and answers why it should not go on, if so. */
    public Optional<String> count(String run, boolean paused) {
        if (lastStop == Stop.ORDERLY || (paused && lastStop == Stop.ABRUPT)) {
            return Optional.empty();
        }
        try {
            Count count = next(run);
            Optional<String> verdict = verdict(count);
            // A user who resumes it gives it a fresh start.
            Count kept = verdict.isPresent() ? new Count(0, count.fits, 0) : count;
            database.update(
                    "INSERT OR REPLACE INTO run_crashes VALUES (?, ?, ?, ?)",
                    run,
                    kept.outOfMemory,
                    kept.fits,
                    kept.sinceAFit);
            return verdict;
        } catch (StoreException e) {
            // The run meets the same fault as soon as it goes on, and reports it.
            return Optional.empty();
        }
    }

    private Count next(String run) {
        Count before = database.first(
                        "SELECT out_of_memory, fits, since_a_fit FROM run_crashes WHERE run = ?",
                        row -> new Count(row.getInt(1), row.getInt(2), row.getInt(3)),
                        run)
                .orElse(new Count(0, 0, 0));
        int fits = database.list(
                        "SELECT count(*) FROM fitters JOIN fits USING (key) WHERE run = ?", row -> row.getInt(1), run)
                .get(0);
        return new Count(
                before.outOfMemory + (lastStop == Stop.OUT_OF_MEMORY ? 1 : 0),
                fits,
                fits > before.fits ? 1 : before.sinceAFit + 1);
    }

    private static Optional<String> verdict(Count count) {
        if (count.outOfMemory >= MOST_FOR_MEMORY) {
            return Optional.of("the server ran out of memory twice during this run, so it was not resumed; give Java"
                    + " more, as with EARSHOT_OPTS=-Xmx4g, and resume it, or start a smaller run");
        }
        if (count.sinceAFit >= MOST_WITHOUT_A_FIT) {
            return Optional.of("the server went down " + MOST_WITHOUT_A_FIT + " times in a row before this run could"
                    + " finish another fit, so it was not resumed; if the system killed it, lower -Xmx or add memory,"
                    + " and resume the run");
        }
        return Optional.empty();
    }
}
