package org.earshot.runtime;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.earshot.store.ResultStore;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Plan;
import org.junit.jupiter.api.AfterEach;

/** An engine with two workers, short back-offs and a result store in memory. */
abstract class EngineFixture {
    static final Config SETTINGS =
            ConfigFactory.parseString("earshot.work.back-off = 20ms").withFallback(Settings.load());

    final Map<String, byte[]> stored = new ConcurrentHashMap<>();
    final Watcher watcher = new Watcher();
    volatile boolean diskFull;

    final Engine engine = Engine.start(SETTINGS, 2, new TestWorkspace(), new ResultStore() {
        @Override
        public Optional<byte[]> find(String key) {
            return Optional.ofNullable(stored.get(key));
        }

        @Override
        public void save(String key, byte[] result) {
            if (diskFull) {
                throw new IllegalStateException("the disk is full");
            }
            stored.put(key, result);
        }
    });

    @AfterEach
    void stopEngine() {
        engine.close();
    }

    <T> T resultOf(Plan<T> plan) throws Exception {
        return resultOf(engine.start(plan, Controls.NORMAL));
    }

    static <T> T resultOf(Run<T> run) throws Exception {
        return run.result().toCompletableFuture().get(30, TimeUnit.SECONDS);
    }
}
