package org.earshot.cli.terminal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.slf4j.LoggerFactory;

/** Opens a page in the user's browser, or in the program that {@code BROWSER} names. AWT would be slow to load. */
public final class Browser {
    private Browser() {}

    public static void open(URI page) {
        List<String> command = new ArrayList<>(opener());
        if (command.isEmpty()) {
            return;
        }
        command.add(page.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            LoggerFactory.getLogger(Browser.class).debug("no browser; the link has been printed", e);
        }
    }

    private static List<String> opener() {
        String chosen = System.getenv("BROWSER");
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen);
        }
        if (system.startsWith("windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        if (system.startsWith("mac")) {
            return List.of("open");
        }
        boolean desktop = System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null;
        return desktop ? List.of("xdg-open") : List.of();
    }
}
