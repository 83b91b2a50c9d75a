package org.earshot.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.earshot.command.listeners.Inspection;

/** A file that {@link Earshot#load} has read through. A computation takes the file as it is when that starts. */
public final class Input {
    private final Path file;
    private final Inspection inspection;

    Input(Path file, Inspection inspection) {
        this.file = file;
        this.inspection = inspection;
    }

    /**
     * Gives the file.
     *
     * @return the path that was loaded
     */
    public Path file() {
        return file;
    }

    /**
     * Says what the file is, judged by its content.
     *
     * @return {@code hrtf}, {@code trials}, {@code table} or {@code audio}
     */
    public String kind() {
        return inspection.kind().name().toLowerCase(Locale.ROOT);
    }

    /**
     * Gives a few figures, as the server does for an upload: {@code trials} and a list of {@code participants}, or an
     * HRTF's {@code directions} and {@code sample_rate}, among others.
     *
     * @return the figures by name
     */
    public Map<String, Object> summary() {
        return Collections.unmodifiableMap(inspection.summary());
    }

    /**
     * Says what looks wrong with the file, or which option it needs.
     *
     * @return sentences for the user
     */
    public List<String> warnings() {
        return List.copyOf(inspection.warnings());
    }
}
