package org.earshot.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.earshot.command.Outcome;
import org.earshot.command.fit.FitCommand;
import org.earshot.formats.output.TableWriter;
import org.earshot.option.Arguments;
import org.earshot.server.http.Json;
import org.earshot.server.http.Tables;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fit's maps and other large tables are made when they are asked for. */
class DetailsTest {
    @Test
    void theyComeWithEachFitAndAreTheTerminalsEvenWithoutWorkers(@TempDir Path data) {
        Arguments same = Arguments.NONE
                .withFiles("trials", TestWorkspace.SHARED.offer(SharedData.trials()))
                .withFiles("hrtf", TestWorkspace.SHARED.offer(SharedData.hrtfs()))
                .with("participant", "P0043", "P0172")
                .with("grid", "500")
                .with("precision", "5");
        Outcome expected = Loop.run(new FitCommand(), same, true);
        String run;
        try (TestServer server = TestServer.start(data, 0)) {
            Api api = server.api();
            run = api.start(("{'kind': 'fit', 'trials': '%s', 'hrtf': ['%s', '%s'], 'participant': ['P0043', 'P0172'],"
                            + " 'grid': 500, 'precision': 5}")
                    .formatted(
                            api.upload(SharedData.trials()),
                            api.upload(SharedData.hrtf("P0043")),
                            api.upload(SharedData.hrtf("P0172"))));
            api.post(run + "/pause?participant=P0172").expect(200);
        }
        try (TestServer server = TestServer.start(data)) {
            Api api = server.api();
            api.await(run, status -> status.at("/fitters/done").asInt() == 1);

            JsonNode details =
                    api.get(run + "/details?participant=P0043").expect(200).json();
            assertThat(details.at("/rows/density")).hasSize(2112);
            assertThat(details.at("/rows/trials")).hasSize((int) expected.main().number(0, "trials"));
            assertThat(details.at("/figures/0/name").asText()).isEqualTo("responses");
            assertThat(api.get(run + "/details?participant=P0172").problem(409)).contains("no finished fit");
            assertThat(api.get(run + "/details").problem(400)).contains("participant=NAME");

            api.post(run + "/resume?participant=P0172").expect(200);
            api.awaitState(run, "done");
        }
        try (TestServer server = TestServer.start(data, 0)) {
            Api api = server.api();
            assertThat(api.get(run + "/tables").json().findValuesAsText("rows"))
                    .isEqualTo(expected.tables().stream()
                            .map(table -> String.valueOf(table.rows()))
                            .toList());
            assertThat(api.get(run + "/figures").text()).isEqualTo(Json.write(expected.figures()));
            for (Table table : expected.tables()) {
                String path = run + "/tables/" + table.name() + "?format=csv";
                assertThat(api.get(path + "&participant=P0172").text())
                        .isEqualTo(csv(Tables.where(table, "participant", "P0172")));
                assertThat(api.get(path).text()).isEqualTo(csv(table));
            }
            assertThat(api.get(run + "/report.html").expect(200).text()).contains("1/sr");
        }
    }

    private static String csv(Table table) {
        return TableWriter.toString(table, TableWriter.Format.CSV);
    }
}
