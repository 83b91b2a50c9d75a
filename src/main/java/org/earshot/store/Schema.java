package org.earshot.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.earshot.problem.InputException;

/**
 * The SQL that builds the database, as steps; a database's version is the number of steps that it has had. To change
 * the schema, add the next file to the resources in {@code schema/}, and never edit one that has been released.
 */
record Schema(List<String> steps) {
    static Schema current() {
        List<String> steps = new ArrayList<>();
        while (true) {
            try (InputStream in = Schema.class.getResourceAsStream("/schema/" + (steps.size() + 1) + ".sql")) {
                if (in == null) {
                    return new Schema(steps);
                }
                steps.add(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Refuses a database from a newer Earshot. */
    int versionOf(Database database, Path file) {
        int version = database.version();
        if (version > steps.size()) {
            throw new InputException(file + " is from a newer Earshot (store version " + version
                    + ", and this one reads up to " + steps.size() + "); upgrade, or choose another --data folder");
        }
        return version;
    }

    void migrate(Database database, int version) {
        for (int step = version; step < steps.size(); step++) {
            String sql = steps.get(step) + "\nPRAGMA user_version = " + (step + 1);
            database.transaction(() -> database.script(sql));
        }
    }
}
