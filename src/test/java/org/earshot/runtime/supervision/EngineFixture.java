package org.earshot.runtime.supervision;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Run;
import org.earshot.runtime.Settings;
import org.earshot.runtime.Watcher;
import org.earshot.store.ResultStore;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Plan;
import org.junit.jupiter.api.AfterEach;

/** An engine with two workers, short back-offs and a result store in memory. */
public abstract class EngineFixture {
    static final Config SETTINGS =
            ConfigFactory.parseString("earshot.work.back-off = 20ms").withFallback(Settings.load());

    final Map<String, byte[]> stored = new ConcurrentHashMap<>();
    final Watcher watcher = new Watcher();
    volatile boolean diskFull;

    /** Each write takes a permit. */
    final Semaphore diskBusy = new Semaphore(Integer.MAX_VALUE);

    final Engine engine = ActorEngine.start(SETTINGS, 2, new TestWorkspace(), new ResultStore() {
        @Override
        public Optional<byte[]> find(String key) {
            return Optional.ofNullable(stored.get(key));
        }

        @Override
        public void saveAll(Map<String, byte[]> results) {
            diskBusy.acquireUninterruptibly();
            results.forEach(this::save);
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

    public static <T> T resultOf(Run<T> run) throws Exception {
        return run.result().toCompletableFuture().get(30, TimeUnit.SECONDS);
    }
}
