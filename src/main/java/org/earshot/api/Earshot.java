package org.earshot.api;

import com.typesafe.config.Config;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.command.listeners.Inspection;
import org.earshot.problem.InputException;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Settings;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.sampling.Kernels;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DiskCache;
import org.earshot.store.FilesInUse;
import org.earshot.store.LocalFiles;
import org.earshot.work.Workspace;

/**
 * Earshot inside a Java program. It takes the terminal's options by name, and gives the terminal's digits.
 *
 * <pre>{@code
 * try (Earshot earshot = Earshot.start()) {
 *     Result fits = earshot.fit(Options.of("trials", "trials.csv").with("hrtf", "hrtfs/")).await();
 *     double noise = fits.number(0, "sigma_spectral");
 * }
 * }</pre>
 *
 * <p>An instance owns threads and keeps templates in memory, so start one, share it between threads, and close it at the
 * end. Start Java with {@code --add-modules=jdk.incubator.vector}; without it a slower {@link #kernel} gives the same
 * digits.
 */
public final class Earshot implements AutoCloseable {
    private final FilesInUse inUse = new FilesInUse();
    private final Set<Computation> unfinished = ConcurrentHashMap.newKeySet();
    private final Workspace workspace;
    private final Engine engine;
    private boolean closed;

    private Earshot(Config settings, int threads, DiskCache cache) {
        this.workspace = new CachingWorkspace(inUse::path, cache);
        this.engine = ActorEngine.start(settings, threads, workspace, cache);
    }

    /**
     * Starts with a thread for each core, and the cache on disk that the terminal uses.
     *
     * @return an instance, to be closed
     */
    public static Earshot start() {
        return start(Runtime.getRuntime().availableProcessors(), true);
    }

    /**
     * Starts with the counterparts of {@code --threads} and {@code --no-cache}. Neither changes a digit.
     *
     * @param threads how many threads compute; at least 1
     * @param diskCache whether to reuse and keep cues, templates and fits on disk
     * @return an instance, to be closed
     */
    public static Earshot start(int threads, boolean diskCache) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        Config settings = Settings.embedded();
        Earshot earshot = new Earshot(settings, threads, diskCache ? Settings.diskCache(settings) : DiskCache.NONE);
        // A fatal error also stops the actors, and nobody may be left waiting.
        CompletionStage<Void> unused =
                earshot.engine.system().getWhenTerminated().thenRun(earshot::abandon);
        return earshot;
    }

    /**
     * Says which kernel computes in this process.
     *
     * @return a description that begins with {@code vector} or {@code scalar}
     */
    public static String kernel() {
        return Kernels.current().name();
    }

    /**
     * Reads a SOFA file, a table or a WAV file through, to check it and say what it holds.
     *
     * @param file the file
     * @return what it holds; this may stand for the file in {@link Options}
     * @throws EarshotException if no computation could use the file
     */
    public static Input load(Path file) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new InputException(Files.isDirectory(file) ? "it is a folder" : "there is no such file");
            }
            return new Input(file, Inspection.of(file));
        } catch (InputException e) {
            throw new EarshotException(e.at(file.toString()));
        }
    }

    /**
     * Starts fitting each listener, as {@code earshot fit} does.
     *
     * @param options {@code trials} and {@code hrtf}, and any others of the command
     * @return the work under way; its result has a row for each participant and interpolation
     * @throws EarshotException if an option or the trials cannot be used
     */
    public Computation fit(Options options) {
        return begin("fit", options);
    }

    /**
     * Starts estimating each listener's negative log-likelihood, as {@code earshot likelihood} does.
     *
     * @param options {@code trials} and {@code hrtf}, and parameters such as {@code sigma_spectral}
     * @return the work under way; its result has a row for each participant and interpolation
     * @throws EarshotException if an option or the trials cannot be used
     */
    public Computation likelihood(Options options) {
        return begin("likelihood", options);
    }

    /**
     * Starts simulating a listener, as {@code earshot simulate} does.
     *
     * @param options {@code hrtf}, and any others of the command
     * @return the work under way; its result has a row for each trial, or with {@code summary} one row of metrics
     * @throws EarshotException if an option cannot be used
     */
    public Computation simulate(Options options) {
        return begin("simulate", options);
    }

    /** Cancels what is unfinished, and stops the threads. Later computations are refused. */
    @Override
    public void close() {
        abandon();
        engine.close();
    }

    private Computation begin(String name, Options options) {
        Command command = Catalogue.find(name).orElseThrow();
        List<String> warnings = new ArrayList<>();
        LocalFiles files = new LocalFiles(warnings::add);
        inUse.add(files);
        try {
            Job job = command.prepare(options.arguments(command, files), workspace, false);
            warnings.addAll(job.warnings());
            return launch(job, warnings, files);
        } catch (RuntimeException e) {
            inUse.remove(files);
            throw e instanceof InputException input ? new EarshotException(input) : e;
        }
    }

    private synchronized Computation launch(Job job, List<String> warnings, LocalFiles files) {
        if (closed) {
            throw new IllegalStateException("this Earshot is closed");
        }
        Computation computation = new Computation(engine, job.plan(), warnings);
        unfinished.add(computation);
        computation.whenOver(() -> {
            unfinished.remove(computation);
            inUse.remove(files);
        });
        return computation;
    }

    private void abandon() {
        synchronized (this) {
            closed = true;
        }
        unfinished.forEach(Computation::cancel);
    }
}
