package org.earshot.cli.subcommands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.earshot.benchmark.Benchmark;
import org.earshot.benchmark.Stages;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.Subcommand;
import org.earshot.cues.SyntheticHead;
import org.earshot.formats.sofa.SofaWriter;
import org.earshot.option.Arguments;
import org.earshot.option.FileArgument;
import org.earshot.option.FileKind;
import org.earshot.option.Option;
import org.earshot.option.Option.Trait;
import org.earshot.runtime.Settings;
import org.earshot.sampling.Kernels;
import org.earshot.work.Hashes;
import org.earshot.work.NamedFile;

/** {@code earshot benchmark}: how fast each stage is on this machine. */
final class BenchmarkSubcommand implements Subcommand {
    private static final Option<String> HRTF = Option.file(
                    "hrtf", FileKind.HRTF, "The HRTF to work on; a synthetic head if absent.")
            .with(Trait.POSITIONAL);
    private static final Option<Double> SECONDS =
            Option.real("seconds", 0, 600, "How long each stage is repeated.").byDefault("1.5");

    @Override
    public String name() {
        return "benchmark";
    }

    @Override
    public String summary() {
        return "Time each stage, beside a direct transcription of the model and this machine's limits.";
    }

    @Override
    public String example() {
        return "earshot benchmark P0043.sofa";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(HRTF, SECONDS, CommonOptions.FORMAT, CommonOptions.THREADS, CommonOptions.KERNEL);
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        Kernels.select(arguments.get(CommonOptions.KERNEL));
        Stages stages = arguments
                .file(HRTF)
                .map(FileArgument::use)
                .map(file -> new Stages(invocation.files().path(file.hash()), file))
                .orElseGet(BenchmarkSubcommand::synthetic);
        Benchmark benchmark = new Benchmark(
                stages, arguments.get(SECONDS), stage -> invocation.terminal().note("timing: " + stage));
        invocation
                .terminal()
                .print(
                        benchmark.run(Settings.load(), CommonOptions.threads(arguments)),
                        arguments.get(CommonOptions.FORMAT));
        return DONE;
    }

    private static Stages synthetic() {
        try {
            Path file = Files.createTempFile("earshot-head", ".sofa");
            file.toFile().deleteOnExit();
            SofaWriter.write(file, SyntheticHead.of(1));
            return new Stages(file, new NamedFile("synthetic head", Hashes.of(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
