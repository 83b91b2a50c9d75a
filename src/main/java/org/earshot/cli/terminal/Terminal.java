package org.earshot.cli.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.problem.InputException;
import org.earshot.report.Highlights;
import org.earshot.table.Table;

/** Results go to standard output, and everything else to standard error. Safe for many threads. */
public final class Terminal {
    /** Writes text, in a way that may fail. */
    public interface Printing {
        void to(Writer out) throws IOException;
    }

    /** Characters with which a name in a data file could move the cursor or recolour the screen. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    public static final Terminal SYSTEM =
            new Terminal(open(FileDescriptor.out), open(FileDescriptor.err), errorsGoToAScreen(), isScreen(1));

    private final Writer out;
    private final PrintWriter err;
    private final boolean screen;
    private final boolean resultsOnScreen;
    private final Set<String> warnings = new LinkedHashSet<>();
    private String status = "";

    /** @param screen whether a person is watching standard error, so that a line there can be redrawn */
    public Terminal(Writer out, Writer err, boolean screen) {
        this(out, err, screen, false);
    }

    /** @param resultsOnScreen whether a person, and no file or program, gets standard output */
    public Terminal(Writer out, Writer err, boolean screen, boolean resultsOnScreen) {
        this.resultsOnScreen = resultsOnScreen;
        this.out = out;
        this.err = new PrintWriter(err);
        this.screen = screen;
    }

    /** Standard output. {@link #print} also flushes it and deals with its failures. */
    Writer out() {
        return out;
    }

    public void print(Table table, TableWriter.Format format) {
        print(to -> TableWriter.write(table, format, to));
    }

    /** A screen gets the highlights, unless a format was asked for. Anything else gets the whole table. */
    public void printResult(Table main, Supplier<Highlights> highlights, Arguments arguments) {
        Highlights shown = resultsOnScreen && !arguments.has(CommonOptions.FORMAT) ? highlights.get() : Highlights.NONE;
        if (shown.columns().isEmpty()) {
            print(main, arguments.get(CommonOptions.FORMAT));
        } else {
            print(new ScreenSummary(main, shown));
        }
    }

    /** A reader that has seen enough, as {@code head} has, is no fault. */
    public void print(Printing printing) {
        clearStatus();
        try {
            printing.to(out);
            out.flush();
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw new InputException("cannot write to standard output: " + e.getMessage());
            }
        }
    }

    /** Each warning is given once. */
    public synchronized void warn(String message) {
        if (warnings.add(message)) {
            note("warning: " + message);
        }
    }

    public synchronized List<String> warnings() {
        return new ArrayList<>(warnings);
    }

    public void error(String message) {
        note("error: " + message);
    }

    public synchronized void note(String message) {
        String shown = status;
        clearStatus();
        err.println(CONTROL.matcher(message).replaceAll("?"));
        showStatus(shown);
    }

    public ProgressLine progress() {
        return new ProgressLine(this, screen);
    }

    /** Redraws the last line of the screen. */
    synchronized void showStatus(String line) {
        if (!line.equals(status)) {
            err.print(line + " ".repeat(Math.max(0, status.length() - line.length())) + "\r");
            status = line;
        }
        err.flush();
    }

    public void clearStatus() {
        showStatus("");
    }

    private static Writer open(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    private static boolean errorsGoToAScreen() {
        String told = System.getProperty("earshot.screen");
        return told != null ? Boolean.parseBoolean(told) : isScreen(2);
    }

    /** Java tells only whether input and output are both a terminal, so Linux is asked first. */
    @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 give a console without a terminal.
    private static boolean isScreen(int stream) {
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            int java = Runtime.version().feature();
            return (java < 22 || java > 24) && System.console() != null;
        }
    }
}
