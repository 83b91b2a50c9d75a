package org.earshot.server.script;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.command.Job;
import org.earshot.command.Outcome;
import org.earshot.command.catalogue.CommandReport;
import org.earshot.option.Arguments;
import org.earshot.report.Report;
import org.earshot.runtime.Controls;
import org.earshot.runtime.Engine;
import org.earshot.runtime.Run;
import org.earshot.runtime.RunEvent;
import org.earshot.runtime.RunEvent.RunProgressed;
import org.earshot.runtime.RunFailedException;
import org.earshot.runtime.RunState;
import org.earshot.server.http.Refusal;
import org.earshot.work.Failure;
import org.jspecify.annotations.Nullable;

/** A run that lives in memory, for as long as the script holds its result. */
final class ScriptRun {
    /** How long a question about an unfinished run is held back, in the hope of answering with its end. */
    private static final long PATIENCE_MILLIS = 200;

    /** The fields that a server's run has too, and the time from the request to the end. */
    record Status(
            RunState state,
            String stage,
            double progress,
            @Nullable Long secondsLeft,
            @Nullable String error,
            boolean badInput,
            List<String> warnings,
            List<String> failures,
            double seconds) {}

    /** What was asked for, and when by {@link System#nanoTime}. */
    record Asked(Command command, Arguments arguments, ScriptInputs inputs, long at) {}

    private final Asked asked;
    private final List<String> earlyWarnings;
    private final Run<Outcome> run;
    private final CompletableFuture<Status> end;
    private volatile Status latest;
    private volatile @Nullable Outcome outcome;

    ScriptRun(Asked asked, Job job, Engine engine) {
        this.asked = asked;
        this.earlyWarnings = Stream.concat(asked.inputs.warnings().stream(), job.warnings().stream())
                .toList();
        this.latest = running("", 0, null);
        this.run = engine.start(job.plan(), Controls.NORMAL, this::hear);
        this.end = run.result().handle(this::finish).toCompletableFuture();
    }

    CompletionStage<Status> status() {
        return end.thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .thenApply(ended -> ended.orElse(latest));
    }

    Outcome outcome() {
        return Optional.ofNullable(outcome).orElseThrow(() -> Refusal.conflict("the run has no results"));
    }

    Report report() {
        return CommandReport.of(asked.command, asked.arguments, outcome(), warnings(outcome()), asked.inputs.files());
    }

    void cancel() {
        run.cancel();
    }

    private void hear(RunEvent event) {
        if (event instanceof RunProgressed now) {
            latest = running(now.stage(), now.fraction(), now.timeLeft());
        }
    }

    private Status running(String stage, double progress, @Nullable Duration left) {
        Long secondsLeft = left == null ? null : left.toSeconds();
        return new Status(RunState.RUNNING, stage, progress, secondsLeft, null, false, List.of(), List.of(), seconds());
    }

    private Status finish(@Nullable Outcome result, Throwable thrown) {
        asked.inputs.release();
        outcome = result;
        if (result != null) {
            return new Status(RunState.DONE, "", 1, null, null, false, warnings(result), result.failures(), seconds());
        }
        Failure why = thrown instanceof RunFailedException failed ? failed.failure() : Failure.of(thrown);
        boolean badInput = why.kind() == Failure.Kind.INPUT;
        return new Status(RunState.FAILED, "", 0, null, why.message(), badInput, earlyWarnings, List.of(), seconds());
    }

    private List<String> warnings(Outcome result) {
        return Stream.concat(earlyWarnings.stream(), result.warnings().stream())
                .distinct()
                .toList();
    }

    private double seconds() {
        return (System.nanoTime() - asked.at) / 1e9;
    }
}
