package org.earshot.store.disk;

import java.util.List;
import java.util.Set;

/**
 * The columns that each checksum in the database covers. A store tests {@link #intact} when it reads. Triggers keep the
 * checksums up to date, but for the records that a study writes by the thousand: their statements set them, which spares
 * writing each row twice. Columns that are written apart have a checksum each, or else writing one would hide damage to
 * the other.
 */
public enum CheckedRecord {
    FILE("the description of file", "files", "checksum", "id", "name", "kind", "bytes", "sha256", "findings"),
    EVENT("an event of", "events", "checksum", "stream", "seq", "json"),
    RUN_STATUS("the status of run", "runs", "checksum", "id", "status"),
    LAYOUT("the request of run", "layouts", "checksum", "run", "layout"),
    OUTCOME("the result of run", "outcomes", "checksum", "run", "outcome"),
    OUTCOME_NOTES("the list of warnings of run", "outcomes", "notes_checksum", "run", "notes"),
    FITTER("a fitter of run", "fitters", "checksum", "run", "key", "view"),
    FIT("the fit", "fits", "checksum", "key", "result"),
    FIT_NOTES("the history of fit", "fits", "notes_checksum", "key", "notes"),
    EXPERIMENT("the request of experiment", "experiments", "checksum", "id", "request"),
    EXPERIMENT_STATUS("the status of experiment", "experiments", "status_checksum", "id", "status"),
    LINE(
            "the record of experiment",
            "experiment_lines",
            "checksum",
            "experiment",
            "position",
            "kind",
            "time",
            "details");

    private final String description;
    private final String table;
    private final String checksum;
    private final String owner;
    private final String columns;

    CheckedRecord(String description, String table, String checksum, String owner, String... others) {
        this.description = description;
        this.table = table;
        this.checksum = checksum;
        this.owner = owner;
        this.columns = owner + ", " + String.join(", ", others);
    }

    /** An SQL condition on a row of its table. */
    public String intact() {
        return checksum + " IS checksum(" + columns + ")";
    }

    /** A query for the ids that have a damaged record of this kind. */
    public String damagedIds() {
        return "SELECT DISTINCT " + owner + " FROM " + table + " NOT INDEXED WHERE NOT " + intact();
    }

    public String describe(String id) {
        return description + " " + id;
    }

    /** They are temporary, since other programs that open the file lack the function. */
    public List<String> triggers() {
        return Set.of(EVENT, FITTER, FIT, FIT_NOTES).contains(this)
                ? List.of()
                : List.of(trigger("inserted", "INSERT"), trigger("updated", "UPDATE OF " + columns));
    }

    private String trigger(String name, String event) {
        return "CREATE TEMP TRIGGER " + name() + "_" + name + " AFTER " + event + " ON " + table + " BEGIN UPDATE "
                + table + " SET " + checksum + " = checksum(" + columns + ") WHERE rowid = new.rowid; END";
    }
}
