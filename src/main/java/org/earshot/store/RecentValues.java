package org.earshot.store;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.earshot.work.Derivation;
import org.jspecify.annotations.Nullable;

/**
 * Derived values in memory, of which the least recently used go first. A cache that ranks by frequency, as Caffeine
 * does, suits fits badly: it keeps the much-used templates of finished fits and turns away those of new ones.
 */
final class RecentValues {
    private record Sized(Object value, long bytes) {}

    /** So that many tiny values cannot grow without bound. */
    private static final long OVERHEAD_BYTES = 256;

    private final Map<Derivation<?>, Sized> values = new LinkedHashMap<>(64, 0.75f, true);
    private final long maxBytes;
    private long bytes;

    RecentValues(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    synchronized <T> @Nullable T find(Derivation<T> derivation) {
        Sized known = values.get(derivation);
        return known == null ? null : derivation.type().cast(known.value);
    }

    synchronized void forget(String fileHash) {
        values.keySet().removeIf(derivation -> derivation.fileHashes().contains(fileHash));
        bytes = values.values().stream().mapToLong(Sized::bytes).sum();
    }

    /** The newest value stays even if it alone is too large, since its tasks need it in memory anyway. */
    synchronized <T> void put(Derivation<T> derivation, T value) {
        Sized added = new Sized(value, derivation.bytes(value) + OVERHEAD_BYTES);
        Sized replaced = values.put(derivation, added);
        bytes += added.bytes - (replaced == null ? 0 : replaced.bytes);
        Iterator<Sized> oldestFirst = values.values().iterator();
        while (bytes > maxBytes && values.size() > 1) {
            bytes -= oldestFirst.next().bytes;
            oldestFirst.remove();
        }
    }
}
