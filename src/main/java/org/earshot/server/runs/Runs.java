package org.earshot.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.earshot.command.Command;
import org.earshot.runtime.RunState;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.results.DetailMaker;
import org.earshot.server.runs.Preparer.Prepared;
import org.earshot.server.services.Services;
import org.earshot.store.DataFolder;
import org.earshot.store.RunStore;
import org.earshot.store.StoredStatus;
import org.earshot.store.disk.CheckedRecord;
import org.earshot.store.upkeep.RunCrashes;
import org.earshot.work.Failure;

/** All of a server's runs. The unfinished ones are all under way at once, and the runtime shares the workers out. */
public final class Runs implements AutoCloseable {
    private static final int ID_BYTES = 5;

    private final Map<String, ServedRun> runs = Collections.synchronizedMap(new LinkedHashMap<>());
    private final SecureRandom random = new SecureRandom();
    private final Services services;
    private final Preparer preparer;
    private final DetailMaker details;
    private final ResultRoutes results;
    private final ServedRun.Surroundings surroundings;
    private final int mostUnfinished;

    public Runs(Services services, List<Command> commands, Workers workers) {
        DataFolder data = services.data();
        this.services = services;
        this.preparer = new Preparer(commands, data.files(), services.workspace());
        this.details = new DetailMaker(preparer::deferredPlan, services);
        this.results = new ResultRoutes(this, preparer, details);
        this.surroundings =
                new ServedRun.Surroundings(services.engine(), preparer, services.threads(), workers, this::checkRoom);
        this.mostUnfinished = services.limits().getInt("max-unfinished-runs");
        for (StoredStatus stored : new RunStore(data.database()).statuses()) {
            RunStatus status =
                    stored.json().map(json -> Json.read(json, RunStatus.class)).orElseGet(() -> damaged(stored.id()));
            runs.put(status.id(), new ServedRun(surroundings, new RunOnDisk(status.id(), data), status));
        }
    }

    /** Carries on with the runs that the last process left unfinished, unless they keep bringing it down. */
    public void revive(RunCrashes crashes) {
        for (ServedRun run : unfinished()) {
            crashes.count(run.status().id(), run.status().state() == RunState.PAUSED)
                    .ifPresentOrElse(why -> run.giveUp(new Failure(Failure.Kind.INTERNAL, why)), run::revive);
        }
    }

    /** For a server whose memory is full: fails the unfinished run that came last, so that the others can go on. */
    public void shedNewest() {
        unfinished().stream()
                .reduce((older, newer) -> newer)
                .ifPresent(run -> run.giveUp(Failure.of(new OutOfMemoryError())));
    }

    public List<Endpoint> endpoints() {
        return Stream.of(
                        new CommandRoutes(preparer.commands()).endpoints(),
                        new RunRoutes(this, preparer.commands(), services).endpoints(),
                        results.endpoints())
                .flatMap(List::stream)
                .toList();
    }

    /** Newest first. */
    public List<RunStatus> statuses() {
        List<RunStatus> statuses = new ArrayList<>();
        all().forEach(run -> statuses.add(run.status()));
        Collections.reverse(statuses);
        return statuses;
    }

    /** Reads the inputs, stores the run and starts it. */
    RunStatus start(ObjectNode request) {
        checkRoom();
        RunControls controls =
                Amendment.takePriority(request).map(RunControls.NONE::with).orElse(RunControls.NONE);
        Optional<String> title = Amendment.takeTitle(request);
        String kind = takeKind(request);
        Prepared prepared = preparer.prepare(kind, request);
        synchronized (this) {
            checkRoom();
            RunStatus status = RunStatus.accepted(newId(), kind, title.orElse(prepared.title()), controls);
            ServedRun run = new ServedRun(surroundings, new RunOnDisk(status.id(), services.data()), status);
            run.launch(prepared, Amendment.NONE);
            runs.put(status.id(), run);
            return run.status();
        }
    }

    Layout.Preview preview(ObjectNode request) {
        Amendment.takePriority(request);
        Amendment.takeTitle(request);
        return preparer.prepare(takeKind(request), request).layout().preview();
    }

    ServedRun find(String id) {
        return Optional.ofNullable(runs.get(id)).orElseThrow(() -> Refusal.missing("run " + id));
    }

    void delete(String id, boolean withFiles) {
        ServedRun run = find(id);
        services.eraser().erase(id, withFiles, () -> {
            run.closeAsDeleted().join();
            // A fit that was saved after the erasure would stay.
            services.threads().awaitResultStore();
            runs.remove(id);
            results.forget(id);
            details.forgetAll();
            return run.unstoredFitters();
        });
    }

    @Override
    public void close() {
        all().forEach(ServedRun::close);
    }

    private List<ServedRun> all() {
        return List.copyOf(runs.values());
    }

    private List<ServedRun> unfinished() {
        return all().stream().filter(run -> !run.status().state().ended()).toList();
    }

    private void checkRoom() {
        if (unfinished().size() >= mostUnfinished) {
            throw Refusal.pastLimit(
                    429, "too many runs are unfinished, so wait for one or cancel one", "max-unfinished-runs");
        }
    }

    private String newId() {
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        String id = "r" + HexFormat.of().formatHex(bytes);
        return runs.containsKey(id) ? newId() : id;
    }

    /** Stands in for a status that cannot be trusted, so that the run can be seen and deleted. */
    private static RunStatus damaged(String id) {
        String why = RunStore.damage(CheckedRecord.RUN_STATUS, id).getMessage();
        return RunStatus.accepted(id, RunStatus.UNKNOWN_KIND, "damaged", RunControls.NONE)
                .failed(new Failure(Failure.Kind.INPUT, why));
    }

    private static String takeKind(ObjectNode request) {
        String kind = request.path("kind").asText();
        request.remove("kind");
        return kind;
    }
}
