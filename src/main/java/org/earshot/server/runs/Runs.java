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
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.results.DetailMaker;
import org.earshot.server.runs.Preparer.Prepared;
import org.earshot.server.services.Services;
import org.earshot.store.DataFolder;
import org.earshot.store.RunStore;

/** All of a server's runs. The unfinished ones are all under way at once, and the runtime shares the workers out. */
public final class Runs implements AutoCloseable {
    private static final int ID_BYTES = 5;

    private final Map<String, ServedRun> runs = Collections.synchronizedMap(new LinkedHashMap<>());
    private final SecureRandom random = new SecureRandom();
    private final Services services;
    private final Preparer preparer;
    private final DetailMaker details;
    private final ServedRun.Surroundings surroundings;
    private final int mostUnfinished;

    public Runs(Services services, List<Command> commands, Workers workers) {
        DataFolder data = services.data();
        this.services = services;
        this.preparer = new Preparer(commands, data.files(), services.workspace());
        this.details = new DetailMaker(preparer::deferredPlan, services);
        this.surroundings =
                new ServedRun.Surroundings(services.engine(), preparer, services.threads(), workers, this::checkRoom);
        this.mostUnfinished = services.limits().getInt("max-unfinished-runs");
        for (String stored : new RunStore(data.database()).statuses()) {
            RunStatus status = Json.read(stored, RunStatus.class);
            runs.put(status.id(), new ServedRun(surroundings, new RunOnDisk(status.id(), data), status));
        }
    }

    /** Carries on with the runs that the last process left unfinished. */
    public void revive() {
        all().stream().filter(run -> !run.status().state().ended()).forEach(ServedRun::revive);
    }

    public List<Endpoint> endpoints() {
        return Stream.of(
                        new CommandRoutes(preparer.commands()).endpoints(),
                        new RunRoutes(this, preparer.commands(), services).endpoints(),
                        new ResultRoutes(this, preparer, details).endpoints())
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
        String kind = takeKind(request);
        Prepared prepared = preparer.prepare(kind, request);
        synchronized (this) {
            checkRoom();
            RunStatus status = RunStatus.accepted(newId(), kind, prepared.title(), controls);
            ServedRun run = new ServedRun(surroundings, new RunOnDisk(status.id(), services.data()), status);
            run.launch(prepared, Amendment.NONE);
            runs.put(status.id(), run);
            return run.status();
        }
    }

    Layout.Preview preview(ObjectNode request) {
        Amendment.takePriority(request);
        return preparer.prepare(takeKind(request), request).layout().preview();
    }

    ServedRun find(String id) {
        return Optional.ofNullable(runs.get(id)).orElseThrow(() -> Refusal.missing("run " + id));
    }

    void delete(String id) {
        find(id).delete();
        runs.remove(id);
        details.forgetAll();
    }

    @Override
    public void close() {
        all().forEach(ServedRun::close);
    }

    private List<ServedRun> all() {
        return List.copyOf(runs.values());
    }

    private void checkRoom() {
        if (all().stream().filter(run -> !run.status().state().ended()).count() >= mostUnfinished) {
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

    private static String takeKind(ObjectNode request) {
        String kind = request.path("kind").asText();
        request.remove("kind");
        return kind;
    }
}
