package org.earshot.store.upkeep;

import java.util.Optional;
import org.earshot.formats.sofa.SofaReader;
import org.earshot.problem.DamageException;
import org.earshot.problem.InputException;
import org.earshot.store.DataFolder;
import org.earshot.store.Database;
import org.earshot.store.StoredFile;

/**
 * The last step of upgrading a data folder. Release 0.1.0 read spectra that have the opposite sign of phase with the ITD
 * reversed. Its runs of such an upload keep their tables and get a warning, and their fits are dropped, so that no new run
 * reuses them.
 */
public final class ConjugateUploads {
    private static final String RUNS_OF_FILE = "(SELECT user FROM unreviewed_uses WHERE file = ?1)";

    private ConjugateUploads() {}

    /** For a server that starts, before it takes any run. */
    public static void review(DataFolder data) {
        Database database = data.database();
        for (String id : database.list("SELECT DISTINCT file FROM unreviewed_uses", row -> row.getString(1))) {
            Optional<String> warning = data.files().find(id).flatMap(file -> warning(data, file));
            database.transaction(() -> {
                warning.ifPresent(text -> disown(database, id, text));
                database.update("DELETE FROM unreviewed_uses WHERE file = ?", id);
            });
        }
    }

    private static Optional<String> warning(DataFolder data, StoredFile file) {
        try {
            return SofaReader.hasConjugateSpectra(data.files().content(file.sha256()))
                    ? Optional.of(file.name() + ": Earshot 0.1.0 read its spectra, which have the opposite sign of"
                            + " phase, with the ITD reversed, so what this run made from it is wrong; start the same"
                            + " run again")
                    : Optional.empty();
        } catch (InputException | DamageException e) {
            return Optional.of(file.name() + " could not be checked for spectra that Earshot 0.1.0 read with the ITD"
                    + " reversed (" + e.getMessage() + "); to be sure, start the same run again");
        }
    }

    private static void disown(Database database, String file, String warning) {
        database.update(
                "DELETE FROM fits WHERE key IN (SELECT key FROM fitters WHERE run IN " + RUNS_OF_FILE + ")", file);
        database.update(
                "UPDATE layouts SET layout = json_insert(layout, '$.warnings[#]', ?2) WHERE run IN " + RUNS_OF_FILE,
                file,
                warning);
    }
}
