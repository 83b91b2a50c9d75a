package org.earshot.cli.subcommands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.option.Option;
import org.earshot.runtime.Settings;
import org.earshot.server.http.Json;
import org.earshot.server.script.PrivateEngine;

/**
 * {@code earshot engine}: prints a {@link PrivateEngine}'s address and token, and ends when its standard input does. The
 * system closes that pipe however the script at its other end dies.
 */
final class EngineSubcommand implements Subcommand {
    @Override
    public String name() {
        return "engine";
    }

    @Override
    public String summary() {
        return "Compute for the Python package, which starts this by itself.";
    }

    @Override
    public String example() {
        return "earshot engine --threads 4";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CommonOptions.THREADS);
    }

    @Override
    public int run(Invocation invocation) {
        // Java alone would ignore TMPDIR, by which clusters give each job a folder of its own.
        Path temporary = Path.of(System.getenv().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")));
        PrivateEngine engine =
                new PrivateEngine(Settings.load(), CommonOptions.threads(invocation.arguments()), temporary);
        Runtime.getRuntime().addShutdownHook(new Thread(engine::close));
        String address = Json.write(Map.of("url", engine.url().toString(), "token", engine.token()));
        invocation.terminal().print(out -> out.write(address + "\n"));
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe is an end too.
        }
        return DONE;
    }
}
