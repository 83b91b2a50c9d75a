package org.earshot.runtime;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.Locale;
import org.earshot.problem.InputException;
import org.earshot.store.DiskCache;

/** The operator's settings. Reading them starts nothing. */
public final class Settings {
    private Settings() {}

    /** System properties, over the file that {@code -Dconfig.file} names, over the jar's {@code application.conf}. */
    public static Config load() {
        try {
            return ConfigFactory.systemProperties()
                    .withFallback(ConfigFactory.defaultApplication())
                    .withFallback(defaults())
                    .resolve();
        } catch (ConfigException e) {
            throw new InputException("cannot read the settings: " + e.getMessage());
        }
    }

    /**
     * For Earshot inside another program, whose own {@code application.conf} and Akka settings are not meant for it,
     * and which Earshot must never end.
     */
    public static Config embedded() {
        return ConfigFactory.systemProperties()
                .withOnlyPath("earshot")
                .withValue("akka.jvm-exit-on-fatal-error", ConfigValueFactory.fromAnyRef(false))
                .withFallback(defaults())
                .resolve();
    }

    public static DiskCache diskCache(Config settings) {
        return new DiskCache(cacheFolder(settings), settings.getBytes("earshot.cache.size"));
    }

    /** The build puts the file beside this class. At the jar's root it would be taken for a host program's own. */
    private static Config defaults() {
        return ConfigFactory.parseResources(Settings.class, "application.conf");
    }

    private static Path cacheFolder(Config settings) {
        String chosen = settings.getString("earshot.cache.folder");
        if (!chosen.isBlank()) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path home = variable("HOME", Path.of(System.getProperty("user.home", "")));
        if (system.startsWith("windows")) {
            return variable("LOCALAPPDATA", home).resolve("earshot").resolve("cache");
        }
        return variable("XDG_CACHE_HOME", home.resolve(system.startsWith("mac") ? "Library/Caches" : ".cache"))
                .resolve("earshot");
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isBlank() ? otherwise : Path.of(value);
    }
}
