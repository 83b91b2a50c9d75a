package org.earshot.cli;

import java.lang.reflect.Method;
import org.earshot.cli.subcommands.Subcommands;
import org.earshot.cli.terminal.Terminal;
import org.earshot.store.AtomicFiles;

/** The {@code earshot} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // SLF4J remarks on it when a second thread logs while the first is still setting it up.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        // Picocli gets only text from Earshot, so it need not look for the classes that it could convert to.
        System.setProperty("picocli.converters.excludes", "java.*");
        System.setProperty("picocli.disable.closures", "true");
        quietUnsafeWarning();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Terminal.SYSTEM.clearStatus();
            AtomicFiles.abandon();
        }));
        boolean rehearsal = Boolean.getBoolean("earshot.rehearsal");
        System.exit(rehearsal ? WarmUpFit.run() : new Cli(Subcommands.all(), Terminal.SYSTEM).run(args));
    }

    /**
     * From JDK 24, Akka's use of {@code Unsafe} prints four lines that no user can act on. The flag against them cannot
     * go in a manifest, so the warning is marked as already given.
     */
    private static void quietUnsafeWarning() {
        try {
            Method markAsWarned = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            markAsWarned.setAccessible(true);
            markAsWarned.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException ignored) {
            // This JDK has no such warning, or will print it.
        }
    }
}
