package org.earshot.work;

import java.util.function.Supplier;
import org.earshot.problem.InputException;

/**
 * An input file. Caches know it by hash alone, so readers and derivations leave its name out of their messages.
 *
 * @param name the file's own name without folders, as results and messages show it
 * @param hash the SHA-256 of its content, in hexadecimal
 */
public record NamedFile(String name, String hash) {
    /** Runs something that reads this file, and puts the file's name in front of any complaint. */
    public <T> T naming(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.at(name);
        }
    }
}
