package org.earshot.cli.subcommands;

import java.util.List;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.earshot.runtime.Settings;
import org.earshot.sampling.Kernels;
import org.earshot.store.DiskCache;
import org.earshot.store.Release;
import org.earshot.table.Table;

/** {@code earshot info}: what a bug report or a slow run needs to be understood. */
public final class InfoSubcommand implements Subcommand {
    private record Fact(String name, String value) {}

    @Override
    public String name() {
        return "info";
    }

    @Override
    public String summary() {
        return "Show the version, the cores, the cache, and which kernel runs and why.";
    }

    @Override
    public String example() {
        return "earshot info --format json";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CommonOptions.FORMAT, CommonOptions.KERNEL);
    }

    @Override
    public int run(Invocation invocation) {
        Kernels.select(invocation.arguments().get(CommonOptions.KERNEL));
        DiskCache cache = Settings.diskCache(Settings.load());
        List<Fact> facts = List.of(
                new Fact("version", Release.version()),
                new Fact("java", Runtime.version() + ", " + System.getProperty("java.vendor")),
                new Fact("system", System.getProperty("os.name") + ", " + System.getProperty("os.arch")),
                new Fact("cores", String.valueOf(Runtime.getRuntime().availableProcessors())),
                new Fact("memory", megabytes(Runtime.getRuntime().maxMemory())),
                new Fact("kernel", Kernels.current().name()),
                new Fact("kernel_reason", Kernels.reason()),
                new Fact("cache", cache.enabled() ? cache.folder().toString() : "off"),
                new Fact("cache_used", megabytes(cache.bytesUsed())));
        Table table = Table.of("info", facts)
                .text("name", Fact::name)
                .text("value", Fact::value)
                .build();
        invocation.terminal().print(table, invocation.arguments().get(CommonOptions.FORMAT));
        return DONE;
    }

    private static String megabytes(long bytes) {
        return (bytes >> 20) + " MB";
    }
}
