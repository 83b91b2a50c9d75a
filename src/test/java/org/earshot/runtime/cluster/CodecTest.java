package org.earshot.runtime.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.earshot.runtime.Toys;
import org.earshot.runtime.node.Answer;
import org.earshot.runtime.node.Instructions;
import org.earshot.runtime.node.NodeReport;
import org.earshot.runtime.node.Work;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CodecTest {
    private static final long TICKET = 7;

    private final ServerCodec server = new ServerCodec();
    private final WorkerCodec worker = new WorkerCodec();

    @BeforeEach
    void startAFit() {
        Instructions.Start start = new Instructions.Start(
                TICKET, 1, new Instructions.Terms(4, false, false), new Work.WholeFit(new Toys.Scripted("P1", "", 0)));
        byte[] message = server.encode(new Instructions(List.of(start), List.of(), List.of(), List.of(), 0, false));
        worker.decode(Records.decode(message, EncodedInstructions.class));
    }

    private byte[] report(PlanProgress progress, Answer answer) {
        return worker.encode(new NodeReport(
                NodeReport.Status.UNKNOWN,
                List.of(new NodeReport.Update(TICKET, true, 1, 1, progress, answer)),
                List.of()));
    }

    private static PlanProgress search(int from, int to) {
        return new PlanProgress(
                "searching",
                0.5,
                Map.of("nll", 1.0),
                IntStream.range(from, to)
                        .mapToObj(i -> Map.of("nll", (double) i))
                        .toList());
    }

    @Test
    void onlyNewPointsTravelAndTheServerHasThemAll() {
        PlanProgress widened = new PlanProgress(
                "",
                1,
                Map.of(),
                List.of(Map.of("nll", 5.0), Map.of("lapse", Double.NaN), Map.of("lapse", 0.1, "nll", 1.0)));
        List<Integer> sizes = new ArrayList<>();
        for (PlanProgress progress : List.of(search(0, 200), search(0, 201), search(0, 100), search(5, 7), widened)) {
            byte[] message = report(progress, null);
            sizes.add(message.length);
            assertThat(server.decode(message).updates().get(0).progress()).isEqualTo(progress);
        }

        assertThat(sizes.get(1)).isLessThan(sizes.get(0) / 5);
    }

    @Test
    void aResultThatMakesNoSenseIsACrashOfThatFitAlone() {
        NodeReport report = server.decode(report(null, Answer.of(new byte[] {(byte) 0xff})));

        assertThat(report.updates().get(0).answer().crashed()).isTrue();
    }
}
