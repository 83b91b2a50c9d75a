package org.earshot.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** Which Earshot this is, as the build recorded it. */
public final class Release {
    private static final Properties RECORDED = read();

    private Release() {}

    public static String version() {
        return RECORDED.getProperty("version", "unknown");
    }

    /** Tells apart two builds of one version, whose arithmetic may differ. */
    static String build() {
        return version() + " " + RECORDED.getProperty("built", "");
    }

    private static Properties read() {
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("release.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
