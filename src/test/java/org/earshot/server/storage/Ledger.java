package org.earshot.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.earshot.server.Api;
import org.earshot.server.storage.TerminalTables.Analysis;
import org.earshot.testing.StoredBytes;

/**
 * What a server has told one client that it keeps. A request that got no answer may or may not have been carried out,
 * so after a crash the server must hold exactly the one state or the other.
 */
final class Ledger {
    /** @param files the names of those that it uses */
    record Run(Analysis analysis, String priority, Set<String> files) {}

    /** @param responses the azimuth of each, by its trial */
    record Experiment(Map<Integer, Double> responses, Set<String> files) {}

    /** Files by name, runs by id, and experiments by participant. */
    record Holdings(Set<String> files, Map<String, Run> runs, Map<String, Experiment> experiments) {
        Holdings() {
            this(new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
        }

        Holdings copy() {
            return new Holdings(new TreeSet<>(files), new TreeMap<>(runs), new TreeMap<>(experiments));
        }

        boolean uses(String file) {
            return Stream.concat(
                            runs.values().stream().map(Run::files),
                            experiments.values().stream().map(Experiment::files))
                    .anyMatch(names -> names.contains(file));
        }
    }

    /** Stands for the id of a run whose start got no answer. */
    static final String UNANSWERED = "unanswered";

    /** Begins the name of each of the client's files and participants. */
    final String client;

    /** Of files by name, and of experiments by participant. */
    final Map<String, String> ids = new TreeMap<>();
    /** Every file that a run has been given, by the run's id. Its events may still name the people in them. */
    final Map<String, Set<String>> everUsed = new TreeMap<>();
    /** Whether a run was paused, if an answer has told. */
    final Map<String, Boolean> paused = new TreeMap<>();

    private final TerminalTables terminal;
    private final Consumer<String> count;
    /** Every person's name and run's id that has been sent or seen. */
    private final Set<String> secrets = new TreeSet<>();

    private Holdings sure = new Holdings();
    private Holdings ifCarriedOut = sure;

    Ledger(String client, TerminalTables terminal, Consumer<String> count) {
        this.client = client;
        this.terminal = terminal;
        this.count = count;
    }

    Holdings now() {
        return sure;
    }

    /** No name is the start of another. */
    String newPerson() {
        String name = client + secrets.size() + "x";
        secrets.add(name);
        return name;
    }

    /** For a request that is about to be sent. */
    void expect(Consumer<Holdings> change) {
        ifCarriedOut = sure.copy();
        change.accept(ifCarriedOut);
    }

    void acknowledged() {
        sure = ifCarriedOut;
    }

    void refused() {
        ifCarriedOut = sure;
    }

    void nameRun(Holdings holdings, String id) {
        Run run = holdings.runs.remove(UNANSWERED);
        if (run != null) {
            holdings.runs.put(id, run);
            everUsed.put(id, new HashSet<>(run.files));
            secrets.add(id);
        }
    }

    void checkKept(Api api) {
        Holdings found = new Holdings();
        for (JsonNode file : own(api, "/api/files", "name")) {
            String id = file.path("id").asText();
            assertThat(api.get("/api/files/" + id)
                            .expect(200)
                            .json()
                            .path("damaged")
                            .asBoolean(true))
                    .isFalse();
            found.files.add(file.path("name").asText());
            ids.put(file.path("name").asText(), id);
        }
        for (JsonNode listed : own(api, "/api/runs", "title")) {
            String id = listed.path("id").asText();
            found.runs.put(id, run(api.get("/api/runs/" + id).expect(200).json()));
            if (!sure.runs.containsKey(id)) {
                nameRun(ifCarriedOut, id);
            }
        }
        for (JsonNode listed : own(api, "/api/experiments", "participant")) {
            ids.put(listed.path("participant").asText(), listed.path("id").asText());
            found.experiments.put(
                    listed.path("participant").asText(),
                    experiment(api, listed.path("id").asText()));
        }
        assertThat(found).as("what %s has on the server", client).isIn(sure, ifCarriedOut);
        if (!sure.equals(ifCarriedOut)) {
            count.accept("requests cut off by a kill, and " + (found.equals(sure) ? "not carried out" : "carried out"));
        }
        sure = found;
        ifCarriedOut = found;
        found.runs.forEach(
                (id, run) -> everUsed.getOrDefault(id, new HashSet<>()).addAll(run.files));
    }

    void checkErased(Path data) {
        String held =
                sure + " " + sure.runs.keySet().stream().map(everUsed::get).toList();
        List<String> deleted =
                secrets.stream().filter(secret -> !held.contains(secret)).toList();
        assertThat(StoredBytes.traces(data, deleted)).isEmpty();
        deleted.forEach(secret -> count.accept("searches for a deleted name"));
    }

    /** Lets every run finish that is not paused. The disk must have room. */
    void checkTables(Api api) {
        sure.runs.forEach((id, run) -> {
            String path = "/api/runs/" + id;
            String state = settle(api, id);
            if (paused.containsKey(id) && !state.equals("done")) {
                assertThat(state.equals("paused"))
                        .as("whether %s is paused", id)
                        .isEqualTo(paused.get(id));
            }
            if (state.equals("done")) {
                assertThat(api.get(path + "/results?format=csv").expect(200).text())
                        .isEqualTo(terminal.csv(run.analysis));
                count.accept("tables compared with the terminal's");
            }
        });
    }

    /** Answers "done" or "paused". Only a full disk may have failed the run, and resuming must mend that. */
    private String settle(Api api, String id) {
        String path = "/api/runs/" + id;
        // Asking more often would take much of the server's time.
        JsonNode view = api.await(path, json -> {
            boolean settled = json.path("state").asText().matches("done|paused|failed");
            LockSupport.parkNanos(settled ? 0 : 200_000_000);
            return settled;
        });
        if (!view.path("state").asText().equals("failed")) {
            return view.path("state").asText();
        }
        assertThat(view.path("error").asText()).contains("is full");
        count.accept("runs failed by a full disk, and resumed");
        paused.remove(id);
        api.post(path + "/resume").expect(200);
        return api.awaitState(path, "done").path("state").asText();
    }

    private List<JsonNode> own(Api api, String list, String field) {
        return api.get(list)
                .expect(200)
                .json()
                .valueStream()
                .filter(item -> item.path(field).asText().startsWith(client))
                .toList();
    }

    private static Run run(JsonNode view) {
        String person = view.at("/options/trials/0").asText().replace(".csv", "");
        return new Run(
                new Analysis(
                        view.path("kind").asText(),
                        person,
                        view.at("/request/seed").asInt()),
                view.path("priority").asText(),
                Set.copyOf(view.path("inputs").findValuesAsText("name")));
    }

    private Experiment experiment(Api api, String id) {
        Map<Integer, Double> responses = new TreeMap<>();
        api.get("/api/experiments/" + id + "/trials")
                .expect(200)
                .json()
                .forEach(row -> responses.put(
                        row.path("trial").asInt(), row.path("azi_response").asDouble()));
        Set<String> files = new TreeSet<>();
        own(api, "/api/files", "name").stream()
                .filter(file -> file.path("used_by").toString().contains(id))
                .forEach(file -> files.add(file.path("name").asText()));
        return new Experiment(responses, files);
    }
}
