package org.earshot.runtime.cluster;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.runtime.ErasedFile;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.earshot.work.Failure;
import org.earshot.work.PackedPoints;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The server's side of the encoding for one node: instructions to bytes, and reports from them. Not thread-safe. */
final class ServerCodec {
    /** What is needed to read the news of one piece of work. */
    private static final class Awaited {
        /** Null if the result is to be passed on unopened. */
        final @Nullable Class<?> resultType;

        PackedPoints points = PackedPoints.NONE;

        Awaited(Work work) {
            if (work instanceof Work.WholeFit fit) {
                resultType = fit.algorithm().resultType();
            } else {
                Task<?> task = ((Work.OneTask) work).task();
                resultType = task instanceof EncodedTask ? null : task.resultType();
            }
        }
    }

    private final Map<Long, Awaited> awaited = new HashMap<>();

    byte[] encode(Instructions instructions) {
        List<EncodedInstructions.Start> starts =
                instructions.starts().stream().map(this::encode).toList();
        instructions.stops().forEach(awaited::remove);
        // A worker lends encoded tasks, so their results are bytes whichever node has computed them.
        List<EncodedInstructions.Returned> returns = instructions.returns().stream()
                .map(returned -> new EncodedInstructions.Returned(returned.loan(), (byte[]) returned.result()))
                .toList();
        return Records.encode(new EncodedInstructions(
                starts,
                instructions.adjusts(),
                instructions.stops(),
                returns,
                instructions.mayLend(),
                instructions.dismissed(),
                null));
    }

    byte[] encode(ErasedFile file) {
        return Records.encode(
                new EncodedInstructions(List.of(), List.of(), List.of(), List.of(), 0, false, file.hash()));
    }

    NodeReport decode(byte[] message) {
        EncodedReport report = Records.decode(message, EncodedReport.class);
        List<NodeReport.Update> updates = new ArrayList<>();
        for (EncodedReport.Update update : report.updates()) {
            Awaited work = awaited.get(update.ticket());
            if (work != null) {
                updates.add(decode(update, work));
            }
        }
        List<NodeReport.Loan> loans = report.loans().stream()
                .map(loan -> new NodeReport.Loan(loan.id(), loan.ticket(), loan.task()))
                .toList();
        return new NodeReport(report.status(), updates, loans);
    }

    private EncodedInstructions.Start encode(Instructions.Start start) {
        Work work = start.work();
        awaited.put(start.ticket(), new Awaited(work));
        return new EncodedInstructions.Start(
                start.ticket(),
                start.run(),
                start.terms(),
                work instanceof Work.WholeFit fit ? EncodedAlgorithm.of(fit.algorithm()) : null,
                work instanceof Work.OneTask one ? encode(one.task()) : null,
                work.isBorrowed());
    }

    /** A task that cannot be encoded goes empty, so that it crashes alone and the node is not lost for it. */
    private static EncodedTask encode(Task<?> task) {
        try {
            return EncodedTask.of(task);
        } catch (UncheckedIOException e) {
            LoggerFactory.getLogger(ServerCodec.class).error("cannot send a task to a worker", e);
            return new EncodedTask(task.getClass().getName(), new byte[0], 0);
        }
    }

    private NodeReport.Update decode(EncodedReport.Update update, Awaited work) {
        PlanProgress progress = update.progress();
        if (progress != null) {
            work.points = work.points.replacingAfter(update.pointsKept(), update.newPoints());
            progress = progress.with(work.points.asList());
        }
        Answer answer = answer(update, work.resultType);
        if (answer != null) {
            awaited.remove(update.ticket());
        }
        return new NodeReport.Update(
                update.ticket(), update.begun(), update.nanos(), update.samples(), progress, answer);
    }

    private static @Nullable Answer answer(EncodedReport.Update update, @Nullable Class<?> type) {
        byte[] bytes = update.result();
        if (bytes == null) {
            return update.failure() == null ? null : new Answer.Failed(update.failure());
        }
        try {
            return new Answer.Success(type == null ? bytes : Records.decode(bytes, type), update.repeatable(), bytes);
        } catch (UncheckedIOException e) {
            return new Answer.Failed(Failure.of(e));
        }
    }
}
