package org.earshot.cli.terminal;

import com.typesafe.config.Config;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.runtime.Settings;
import org.earshot.sampling.Kernels;
import org.earshot.store.DiskCache;

/** The terminal's own options. None of them changes a digit of a result. */
public final class CommonOptions {
    public static final int MOST_THREADS = 1024;

    public static final Option<TableWriter.Format> FORMAT = Option.choice(
                    "format",
                    TableWriter.Format.class,
                    "How to print the whole table. Without it, a screen gets the finding and the key columns.")
            .byDefault("table");

    public static final Option<String> OUT =
            Option.text("out", "A folder for every table as CSV, report.html and manifest.json.");

    public static final Option<Integer> THREADS =
            Option.whole("threads", 1, MOST_THREADS, "How many cores compute. All of them, unless given.");

    public static final Option<Kernels.Choice> KERNEL = Option.choice(
                    "kernel", Kernels.Choice.class, "The scalar kernel is slower, and gives the same digits.")
            .byDefault("vector");

    public static final Option<Boolean> NO_CACHE =
            Option.toggle("no_cache", "Neither reuse nor keep cues, templates and fits on disk.");

    private CommonOptions() {}

    public static int threads(Arguments arguments) {
        return arguments.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    public static DiskCache cache(Arguments arguments, Config settings) {
        return arguments.get(NO_CACHE) ? DiskCache.NONE : Settings.diskCache(settings);
    }
}
