package org.earshot.server.script;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import org.earshot.store.ResultStore;

/** Finished fits and simulations, in memory, since they tell of people and must not outlive the script. */
final class RecentResults implements ResultStore {
    private static final double SHARE_OF_HEAP = 0.05;

    private final Cache<String, byte[]> results = Caffeine.newBuilder()
            .maximumWeight((long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP))
            .<String, byte[]>weigher((key, result) -> key.length() + result.length)
            .build();

    @Override
    public Optional<byte[]> find(String key) {
        return Optional.ofNullable(results.getIfPresent(key));
    }

    @Override
    public void save(String key, byte[] result) {
        results.put(key, result);
    }
}
