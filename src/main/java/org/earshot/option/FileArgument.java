package org.earshot.option;

import java.util.function.Supplier;
import org.earshot.work.NamedFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that the user offered. A folder may offer thousands, so its content is hashed only when it is used.
 *
 * @param place the path as the user would recognise it, with forward slashes
 * @param participant what {@code {participant}} stood for, if a pattern found the file
 * @param searched whether it was found in a folder or by a pattern, rather than named by itself
 */
public record FileArgument(String place, @Nullable String participant, boolean searched, Supplier<String> hash) {
    public String name() {
        return place.substring(place.lastIndexOf('/') + 1);
    }

    /** Hashes the file, after which the workspace can find it. */
    public NamedFile use() {
        return new NamedFile(name(), hash.get());
    }
}
