package org.earshot.store.upkeep;

import org.earshot.store.StoreException;
import org.earshot.problem.DamageException;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.problem.InputException;
import org.earshot.store.DataFolder;
import org.earshot.store.Database;
import org.earshot.store.StoredFile;
import org.slf4j.LoggerFactory;

/**
 * The last step of upgrading a data folder. Release 0.1.0 read spectra that have the opposite sign of phase with the ITD
 * reversed. Its runs of such an upload keep their tables and get a warning, and their fits are dropped, so that no new run
 * reuses them.
 */
public final class ConjugateUploads {
    private static final String RUNS_OF_FILE = "(SELECT user FROM file_uses WHERE file = ?1)";

    private ConjugateUploads() {}

    /** For a server that starts. An upload that cannot be read now is looked at again at the next start. */
    public static void review(DataFolder data) {
        for (String id : data.database().list("SELECT file FROM unreviewed_hrtfs", row -> row.getString(1))) {
            data.files().find(id).ifPresent(file -> review(data, file));
        }
    }

    private static void review(DataFolder data, StoredFile file) {
        Database database = data.database();
        try {
            boolean misread = SofaReader.hasConjugateSpectra(data.files().content(file.sha256()));
            database.transaction(() -> {
                if (misread) {
                    disown(database, file);
                }
                database.update("DELETE FROM unreviewed_hrtfs WHERE file = ?", file.id());
            });
        } catch (InputException | DamageException | StoreException e) {
            LoggerFactory.getLogger(ConjugateUploads.class)
                    .warn("cannot tell whether release 0.1.0 misread {}: {}", file.name(), e.getMessage());
        }
    }

    private static void disown(Database database, StoredFile file) {
        database.update(
                "DELETE FROM fits WHERE key IN (SELECT key FROM fitters WHERE run IN " + RUNS_OF_FILE + ")", file.id());
        database.update(
                "UPDATE layouts SET layout = json_insert(layout, '$.warnings[#]', ?2) WHERE run IN " + RUNS_OF_FILE,
                file.id(),
                file.name() + ": Earshot 0.1.0 read its spectra, which have the opposite sign of phase, with the ITD"
                        + " reversed, so what this run made from it is wrong; start the same run again");
    }
}
