package org.earshot.runtime.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.runtime.Toys;
import org.earshot.runtime.node.Instructions.Terms;
import org.junit.jupiter.api.Test;

class TaskQueueTest {
    private final TaskQueue queue = new TaskQueue();

    private Assignment add(long ticket, long run, int weight, boolean live, int tasks) {
        Work fit = new Work.WholeFit(new Toys.Scripted("", "", 0));
        Assignment assignment =
                new Assignment(new Instructions.Start(ticket, run, new Terms(weight, live, false), fit));
        IntStream.range(0, tasks)
                .forEach(id -> assignment.ready.add(new PendingTask(assignment, id, new Toys.Code(() -> ""))));
        queue.add(assignment);
        return assignment;
    }

    /** The tickets whose tasks are taken next. */
    private List<Long> work(int tasks) {
        List<Long> tickets = new ArrayList<>();
        while (tickets.size() < tasks) {
            PendingTask task = queue.take();
            queue.charge(task).settle(50_000_000);
            tickets.add(task.assignment.ticket);
        }
        return tickets;
    }

    @Test
    void runsGetTheThreadsByWeightAndLiveOnesGoFirst() {
        Assignment low = add(1, 1, 1, false, 100);
        add(2, 2, 4, false, 100);
        add(3, 3, 16, true, 20);

        assertThat(work(20)).containsOnly(3L);
        assertThat(Collections.frequency(work(50), 1L)).isEqualTo(10);
        low.terms = new Terms(16, false, false);
        assertThat(Collections.frequency(work(50), 1L)).isBetween(35, 42);
    }

    @Test
    void aLateRunNeitherWaitsNorTakesOver() {
        add(1, 1, 4, false, 300);
        work(200);
        add(2, 2, 4, false, 100);

        assertThat(Collections.frequency(work(60), 2L)).isBetween(29, 36);
    }

    @Test
    void olderFitsGoFirstAndPausedOnesNotAtAll() {
        add(3, 1, 4, false, 2);
        add(2, 1, 4, false, 2);
        add(1, 1, 4, false, 2).terms = new Terms(4, false, true);

        assertThat(work(4)).containsExactly(2L, 2L, 3L, 3L);
        assertThat(queue.take()).isNull();
    }
}
