package org.earshot.server.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.earshot.server.Api;
import org.earshot.server.Api.Answer;
import org.earshot.server.storage.Ledger.Experiment;
import org.earshot.server.storage.Ledger.Holdings;
import org.earshot.server.storage.Ledger.Run;
import org.earshot.server.storage.TerminalTables.Analysis;

/** Uploads, starts, changes, responds and deletes at random, one request at a time, and enters each in its ledger. */
final class RandomClient {
    private static final int MOST_TABLES = 4;
    private static final int MOST_RUNS = 3;
    private static final byte[] TARGETS = "azimuth,elevation\n0,0\n60,30\n".getBytes(UTF_8);

    private final Ledger ledger;
    private final Random random;
    private final Consumer<String> count;
    private final String hrtf;
    private final String targets;
    private Api api;

    RandomClient(Ledger ledger, long seed, Consumer<String> count) {
        this.ledger = ledger;
        this.random = new Random(seed);
        this.count = count;
        // A table names its HRTF, but not the folder.
        this.hrtf = ledger.client + "/" + Study.HEAD.getFileName();
        this.targets = ledger.client + "/targets.txt";
    }

    Ledger ledger() {
        return ledger;
    }

    void useUntilGone(Api server, Runnable afterEachStep) {
        this.api = server;
        List<Runnable> steps = List.of(
                this::uploadTable,
                this::startRun,
                this::startRun,
                this::changeRun,
                this::pauseOrResume,
                this::respond,
                this::respond,
                this::respond,
                this::deleteSomething);
        try {
            while (true) {
                pick(steps).orElseThrow().run();
                afterEachStep.run();
            }
        } catch (CompletionException e) {
            assertThat(e).hasCauseInstanceOf(IOException.class);
        }
    }

    private void uploadTable() {
        if (tables().size() >= MOST_TABLES) {
            deleteFile();
        } else {
            String person = ledger.newPerson();
            upload(person + ".csv", TerminalTables.trialsOf(person));
        }
    }

    /** Answers whether the server has it now. */
    private boolean upload(String name, byte[] content) {
        return ledger.now().files().contains(name)
                || send("uploads", held -> held.files().add(name), () -> api.upload(name, content))
                        .map(answer -> ledger.ids.compute(
                                name, (same, old) -> answer.json().path("id").asText()))
                        .isPresent();
    }

    private void startRun() {
        boolean fit = random.nextBoolean();
        Optional<String> table = pick(tables());
        if (ledger.now().runs().size() >= MOST_RUNS) {
            deleteRun();
        } else if (table.isEmpty()) {
            uploadTable();
        } else if (!fit || upload(hrtf, head())) {
            Run run = run(fit ? "fit" : "metrics", table.get(), 1, "normal");
            String trials = ledger.ids.get(table.get());
            String request = fit
                    ? Study.fitRequest(trials, ledger.ids.get(hrtf))
                    : "{'kind': 'metrics', 'trials': '" + trials + "'}";
            send(
                            "runs",
                            held -> held.runs().put(Ledger.UNANSWERED, run),
                            () -> api.send("POST", "/api/runs", request.replace("}", ", 'seed': 1}")))
                    .ifPresent(answer -> ledger.nameRun(
                            ledger.now(), answer.json().path("id").asText()));
        }
    }

    private void changeRun() {
        pick(ledger.now().runs().keySet()).ifPresent(id -> {
            Analysis old = ledger.now().runs().get(id).analysis();
            String priority = pick(List.of("low", "normal", "high")).orElseThrow();
            boolean options = random.nextBoolean();
            String table = options ? pick(tables()).orElseThrow() : old.person() + ".csv";
            int seed = options ? 1 + random.nextInt(2) : old.seed();
            String change = "{'priority': '" + priority + "'"
                    + (options ? ", 'trials': '" + ledger.ids.get(table) + "', 'seed': " + seed : "") + "}";
            Run run = run(old.kind(), table, seed, priority);
            ledger.paused.remove(id);
            send("changes", held -> held.runs().put(id, run), () -> api.send("PATCH", "/api/runs/" + id, change))
                    .ifPresent(answer -> {
                        ledger.everUsed.get(id).add(table);
                        notePause(id, answer);
                    });
        });
    }

    private void pauseOrResume() {
        pick(ledger.now().runs().keySet()).ifPresent(id -> {
            String action = Boolean.TRUE.equals(ledger.paused.remove(id)) ? "/resume" : "/pause";
            send("pauses and resumptions", held -> {}, () -> api.post("/api/runs/" + id + action))
                    .ifPresent(answer -> notePause(id, answer));
        });
    }

    private void notePause(String id, Answer answer) {
        String state = answer.json().path("state").asText();
        if (!state.equals("failed")) {
            ledger.paused.put(id, state.equals("paused"));
        }
    }

    private void respond() {
        pick(ledger.now().experiments().keySet()).ifPresentOrElse(this::respond, this::startExperiment);
    }

    private void respond(String person) {
        String path = "/api/experiments/" + ledger.ids.get(person);
        Answer next = api.get(path + "/next");
        if (next.status() == 409) {
            assertThat(next.problem(409)).contains("is full");
            send("pauses and resumptions", held -> {}, () -> api.post(path + "/resume"));
        } else if (next.status() != 503) {
            int trial = next.expect(200).json().path("trial").asInt();
            Experiment before = ledger.now().experiments().get(person);
            Map<Integer, Double> responses = new TreeMap<>(before.responses());
            responses.put(trial, (double) random.nextInt(90));
            send(
                    "responses",
                    held -> held.experiments().put(person, new Experiment(responses, before.files())),
                    () -> api.send(
                            "PUT",
                            path + "/trials/" + trial,
                            "{'azi_response': " + responses.get(trial) + ", 'ele_response': 10}"));
        }
    }

    private void startExperiment() {
        if (upload(hrtf, head()) && upload(targets, TARGETS)) {
            String person = ledger.newPerson();
            String request = Study.experimentRequest(person, ledger.ids.get(hrtf), ledger.ids.get(targets))
                    .replace("}", ", 'trials': 5000}");
            send(
                            "experiments",
                            held -> held.experiments().put(person, new Experiment(Map.of(), Set.of(hrtf, targets))),
                            () -> api.send("POST", "/api/experiments", request))
                    .ifPresent(answer ->
                            ledger.ids.put(person, answer.json().path("id").asText()));
        }
    }

    private void deleteSomething() {
        pick(List.<Runnable>of(this::deleteRun, this::deleteFile, this::deleteFile, this::deleteExperiment))
                .orElseThrow()
                .run();
    }

    private void deleteRun() {
        pick(ledger.now().runs().keySet())
                .ifPresent(id -> delete(
                        "/api/runs/" + id,
                        ledger.everUsed.get(id),
                        held -> held.runs().remove(id)));
    }

    private void deleteExperiment() {
        pick(ledger.now().experiments().keySet())
                .ifPresent(person -> delete(
                        "/api/experiments/" + ledger.ids.get(person),
                        Set.of(hrtf, targets),
                        held -> held.experiments().remove(person)));
    }

    private void delete(String path, Set<String> files, Consumer<Holdings> removal) {
        boolean withFiles = random.nextBoolean();
        Consumer<Holdings> change = removal.andThen(
                held -> held.files().removeIf(file -> withFiles && files.contains(file) && !held.uses(file)));
        send("deletions", change, () -> api.delete(path + "?files=" + withFiles).expect(204));
    }

    private void deleteFile() {
        pick(tables()).ifPresent(name -> {
            String path = "/api/files/" + ledger.ids.get(name);
            if (ledger.now().uses(name)) {
                api.delete(path).problem(409);
            } else {
                send(
                        "deletions",
                        held -> held.files().remove(name),
                        () -> api.delete(path).expect(204));
            }
        });
    }

    /** The answer, unless the disk was full, in which case nothing may have changed. */
    private Optional<Answer> send(String what, Consumer<Holdings> change, Supplier<Answer> request) {
        ledger.expect(change);
        Answer answer = request.get();
        if (answer.status() == 507) {
            ledger.refused();
            count.accept("requests refused for a full disk");
            return Optional.empty();
        }
        assertThat(answer.status()).as(answer.text()).isBetween(200, 204);
        ledger.acknowledged();
        count.accept(what + " acknowledged");
        return Optional.of(answer);
    }

    private Run run(String kind, String table, int seed, String priority) {
        return new Run(
                new Analysis(kind, table.replace(".csv", ""), seed),
                priority,
                kind.equals("fit") ? Set.of(table, hrtf) : Set.of(table));
    }

    private List<String> tables() {
        return ledger.now().files().stream()
                .filter(name -> name.endsWith(".csv"))
                .toList();
    }

    private <T> Optional<T> pick(Collection<T> items) {
        return items.stream().skip(random.nextInt(Math.max(1, items.size()))).findFirst();
    }

    private static byte[] head() {
        try {
            return Files.readAllBytes(Study.HEAD);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
