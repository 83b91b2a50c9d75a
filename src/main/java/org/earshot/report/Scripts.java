package org.earshot.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The browser code on the class path, which the server serves as it is and a report carries inside itself. */
public final class Scripts {
    /** The resource that pages load as {@code /vendor/d3.min.js}. */
    public static final String D3 = "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";

    /** The resource folder of the dashboard's files. */
    public static final String ROOT = "web/";

    private static final Pattern IMPORT = Pattern.compile("from \"(\\.[^\"]+)\";");

    private Scripts() {}

    /**
     * A module and all that it imports, for an import map. A data URL has no folder for relative imports to start
     * from, so each import is rewritten to the module's resource name.
     */
    static Map<String, String> modules(String entry) {
        Map<String, String> urls = new TreeMap<>();
        collect(entry, urls);
        return urls;
    }

    static String dataUrl(String script) {
        return "data:text/javascript;charset=utf-8;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(UTF_8));
    }

    static String read(String resource) {
        try (InputStream in = Scripts.class.getClassLoader().getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("the jar lacks " + resource);
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void collect(String module, Map<String, String> urls) {
        if (urls.putIfAbsent(module, "") != null) {
            return;
        }
        String source = IMPORT.matcher(read(module)).replaceAll(match -> {
            String imported = URI.create(module).resolve(match.group(1)).toString();
            collect(imported, urls);
            return Matcher.quoteReplacement("from \"" + imported + "\";");
        });
        urls.put(module, dataUrl(source));
    }
}
