package org.earshot.cli.subcommands;

import com.typesafe.config.Config;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.earshot.cli.terminal.CommonOptions;
import org.earshot.cli.terminal.Invocation;
import org.earshot.cli.terminal.ProgressLine;
import org.earshot.cli.terminal.Runner;
import org.earshot.cli.terminal.Terminal;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.options.SamplingOptions;
import org.earshot.option.Arguments;
import org.earshot.option.FileKind;
import org.earshot.option.ValueType;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.Settings;
import org.earshot.runtime.supervision.ActorEngine;
import org.earshot.sampling.KernelWarmUp;
import org.earshot.sampling.Kernels;
import org.earshot.store.CachingWorkspace;
import org.earshot.store.DiskCache;
import org.earshot.work.Plan;
import org.earshot.work.Workspace;

/** Carries a command out on actors in this process. */
final class LocalRunner implements Runner {
    @Override
    public Outcome run(Command command, Arguments arguments, boolean detailed, Invocation invocation) {
        Arguments all = invocation.arguments();
        Config settings = Settings.load();
        DiskCache cache = CommonOptions.cache(all, settings);
        Workspace workspace = new CachingWorkspace(invocation.files()::path, cache);
        Kernels.select(all.get(CommonOptions.KERNEL));
        Supplier<Engine> start = () -> ActorEngine.start(settings, CommonOptions.threads(all), workspace, cache);

        // Work on an HRTF always needs the actors, and most of it the kernel, so they start while the inputs are read.
        CompletableFuture<Engine> engine = new CompletableFuture<>();
        boolean early = takesHrtfs(command);
        if (early) {
            engine.completeAsync(start);
            if (command.options().contains(SamplingOptions.SEED)) {
                CompletionStage<Void> unused = CompletableFuture.runAsync(KernelWarmUp::run);
            }
        }
        try {
            Job job = command.prepare(arguments, workspace, detailed);
            job.warnings().forEach(invocation.terminal()::warn);
            if (job.plan() instanceof Plan.Done<Outcome> done) {
                return done.value();
            }
            Plan<?> repeatable = job.deferred();
            if (repeatable != null) {
                // Should it fail, the run meets the same failure and reports it.
                CompletionStage<Void> unused =
                        CompletableFuture.runAsync(() -> HeadStart.run(repeatable, workspace, cache));
            }
            if (!early) {
                engine.complete(start.get());
            }
            return follow(await(engine), job.plan(), invocation.terminal());
        } finally {
            // Waiting for the end would only delay the table.
            CompletionStage<Void> unused =
                    engine.thenAccept(started -> started.system().terminate());
        }
    }

    private static Outcome follow(Engine engine, Plan<Outcome> plan, Terminal terminal) {
        try (ProgressLine line = terminal.progress()) {
            return await(engine.start(plan, Controls.NORMAL, event -> {
                        if (event instanceof RunEvent.RunProgressed progress) {
                            line.show(progress);
                        }
                    })
                    .result());
        }
    }

    private static boolean takesHrtfs(Command command) {
        return command.options().stream()
                .anyMatch(option -> option.type() instanceof ValueType.File file && file.kind() == FileKind.HRTF);
    }

    private static <T> T await(CompletionStage<T> stage) {
        try {
            return stage.toCompletableFuture().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
