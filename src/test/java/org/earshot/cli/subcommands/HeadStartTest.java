package org.earshot.cli.subcommands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.earshot.store.DiskCache;
import org.earshot.testing.TestWorkspace;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.PlanProgress;
import org.earshot.work.Records;
import org.earshot.work.Task;
import org.earshot.work.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadStartTest {

    private static final List<Integer> RAN = new ArrayList<>();

    record Note(int number) implements Task<Boolean> {
        @Override
        public Boolean run(Workspace workspace) {
            return RAN.add(number);
        }

        @Override
        public Class<Boolean> resultType() {
            return Boolean.class;
        }
    }

    record TwoNotes(int first) implements Algorithm<Boolean> {
        @Override
        public String participant() {
            return "P" + first;
        }

        @Override
        public String variant() {
            return "";
        }

        @Override
        public Plan<Boolean> plan() {
            return Plan.report(PlanProgress.of("starting", 0))
                    .then(unused -> Plan.run(new Note(first)))
                    .then(unused -> Plan.run(new Note(first + 1)));
        }

        @Override
        public Class<Boolean> resultType() {
            return Boolean.class;
        }
    }

    @Test
    void onlyTheFirstTaskOfTheFirstFitRunsAndNoneIfThatFitIsStored(@TempDir Path folder) {
        Plan<?> plan = Plan.each(List.of(10, 20), first -> Plan.child(new TwoNotes(first)));
        DiskCache cache = new DiskCache(folder, 1 << 20);

        HeadStart.run(plan, TestWorkspace.SHARED, cache);
        assertThat(RAN).containsExactly(10);

        cache.save(Records.key(new TwoNotes(10)), Records.encode(true));
        HeadStart.run(plan, TestWorkspace.SHARED, cache);
        assertThat(RAN).containsExactly(10);
    }
}
