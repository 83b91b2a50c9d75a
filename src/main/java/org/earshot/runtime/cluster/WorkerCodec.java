package org.earshot.runtime.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.earshot.work.PackedPoints;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;

/** A worker's side of the encoding: instructions from bytes, and reports to them. Not thread-safe. */
final class WorkerCodec {
    /** What the server has of one piece of work. */
    private static final class Sent {
        List<Map<String, Double>> points = List.of();

        /** The result type of each task on loan. */
        final Map<Long, Class<?>> loans = new HashMap<>();
    }

    private final Map<Long, Sent> held = new HashMap<>();

    Instructions decode(EncodedInstructions encoded) {
        List<Instructions.Start> starts =
                encoded.starts().stream().map(this::decode).toList();
        encoded.stops().forEach(held::remove);
        List<Instructions.Returned> returns =
                encoded.returns().stream().map(this::decode).toList();
        return new Instructions(
                starts, encoded.adjusts(), encoded.stops(), returns, encoded.mayLend(), encoded.dismissed());
    }

    byte[] encode(NodeReport report) {
        List<EncodedReport.Update> updates = new ArrayList<>();
        for (NodeReport.Update update : report.updates()) {
            Sent sent = update.answer() == null ? held.get(update.ticket()) : held.remove(update.ticket());
            if (sent != null) {
                updates.add(encode(update, sent));
            }
        }
        List<EncodedReport.Loan> loans = new ArrayList<>();
        for (NodeReport.Loan loan : report.loans()) {
            Sent sent = held.get(loan.ticket());
            if (sent != null) {
                sent.loans.put(loan.id(), loan.task().resultType());
                loans.add(new EncodedReport.Loan(loan.id(), loan.ticket(), EncodedTask.of(loan.task())));
            }
        }
        return Records.encode(new EncodedReport(report.status(), updates, loans));
    }

    private Instructions.Start decode(EncodedInstructions.Start start) {
        held.put(start.ticket(), new Sent());
        Work work = start.fit() != null
                ? new Work.WholeFit(start.fit())
                : new Work.OneTask(Objects.requireNonNull(start.task()), start.borrowed());
        return new Instructions.Start(start.ticket(), start.run(), start.terms(), work);
    }

    private Instructions.Returned decode(EncodedInstructions.Returned returned) {
        for (Sent sent : held.values()) {
            Class<?> type = sent.loans.remove(returned.loan());
            if (type != null && returned.result() != null) {
                return new Instructions.Returned(returned.loan(), Records.decode(returned.result(), type));
            }
        }
        return new Instructions.Returned(returned.loan(), null);
    }

    private static EncodedReport.Update encode(NodeReport.Update update, Sent sent) {
        PlanProgress progress = update.progress();
        int kept = 0;
        PackedPoints added = PackedPoints.NONE;
        if (progress != null) {
            List<Map<String, Double>> points = progress.points();
            while (kept < Math.min(points.size(), sent.points.size())
                    && points.get(kept).equals(sent.points.get(kept))) {
                kept++;
            }
            sent.points = points;
            added = PackedPoints.of(points.subList(kept, points.size()));
            progress = progress.with(List.of());
        }
        Answer answer = update.answer();
        return new EncodedReport.Update(
                update.ticket(),
                update.begun(),
                update.nanos(),
                update.samples(),
                progress,
                kept,
                added,
                answer instanceof Answer.Success success ? (byte[]) success.result() : null,
                answer != null && answer.repeatable(),
                answer instanceof Answer.Failed failed ? failed.failure() : null);
    }
}
