package org.earshot.server.experiments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.earshot.inference.live.history.ExperimentState;
import org.earshot.runtime.live.ExperimentSnapshot;
import org.earshot.server.experiments.ExperimentStatus.State;
import org.earshot.server.http.Endpoint;
import org.earshot.server.http.Json;
import org.earshot.server.http.Refusal;
import org.earshot.server.services.Services;
import org.earshot.store.ExperimentStore;
import org.earshot.store.FileStore;
import org.earshot.store.StoredStatus;

/** All of a server's experiments. One's record is read, and its actor started, when it is first asked for. */
public final class Experiments implements AutoCloseable {
    /** OSC has no token, so an id is too long to guess. */
    private static final int ID_BYTES = 8;

    private final Map<String, ExperimentStatus> stored = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, ServedExperiment> opened = new ConcurrentHashMap<>();
    private final SecureRandom random = new SecureRandom();
    private final Services services;
    private final ExperimentStore store;
    private final Optional<OscPort> osc;

    /** Listens for OSC, if the settings say so. */
    public Experiments(Services services) {
        this.services = services;
        this.store = new ExperimentStore(services.data().database());
        for (StoredStatus status : store.statuses()) {
            stored.put(
                    status.id(),
                    status.json()
                            .map(json -> Json.read(json, ExperimentStatus.class))
                            .orElseGet(() -> ExperimentStatus.damaged(status.id())));
        }
        this.osc = OscPort.open(services.limits().getConfig("osc"), new OscDialogue(this::find)::answer);
    }

    /** Carries on with what no lab is going to ask for: preparations and rehearsals. */
    public void revive() {
        statuses().stream()
                .filter(status ->
                        status.state() == State.PREPARING || (status.state() == State.RUNNING && status.simulated()))
                .forEach(status -> services.threads().slow().execute(() -> find(status.id())));
    }

    public List<Endpoint> endpoints() {
        return new ExperimentRoutes(this, services.sockets()).endpoints();
    }

    public Optional<InetSocketAddress> oscAddress() {
        return osc.map(OscPort::address);
    }

    /** Stores the experiment, starts to prepare it, and answers its id. It may block on files. */
    String start(ObjectNode request) {
        Setup setup = Setup.readNew(request, services);
        FileStore files = services.data().files();
        files.check(setup.fileIds());
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        String id = "e" + HexFormat.of().formatHex(bytes);
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        ExperimentStatus status = ExperimentStatus.of(
                id, now, setup.protocol(), new ExperimentSnapshot(ExperimentState.START, 0, false, List.of(), null));
        synchronized (this) {
            checkRoom();
            services.data().database().transaction(() -> {
                store.create(id, Json.write(request), Json.write(status));
                files.setUses(id, setup.fileIds());
            });
            opened.put(id, new ServedExperiment(status, setup, services));
            stored.put(id, status);
        }
        return id;
    }

    /** Checks a request, and says what it would do. It may block on files. */
    String preview(ObjectNode request) {
        return Setup.readNew(request, services).work();
    }

    /** Newest first. */
    List<ExperimentStatus> statuses() {
        List<ExperimentStatus> statuses = new ArrayList<>(stored.values());
        statuses.replaceAll(status -> Optional.ofNullable(opened.get(status.id()))
                .map(ServedExperiment::status)
                .orElse(status));
        Collections.reverse(statuses);
        return statuses;
    }

    ServedExperiment find(String id) {
        ServedExperiment known = opened.get(id);
        return known != null ? known : opened.computeIfAbsent(id, this::open);
    }

    /** It need not be opened for this, so a damaged one can be deleted too. */
    void delete(String id, boolean withFiles) {
        if (!stored.containsKey(id)) {
            throw Refusal.missing("experiment " + id);
        }
        services.eraser().erase(id, withFiles, () -> {
            stored.remove(id);
            Optional.ofNullable(opened.remove(id)).ifPresent(ServedExperiment::closeAsDeleted);
            return Set.of();
        });
    }

    @Override
    public void close() {
        osc.ifPresent(OscPort::close);
    }

    private ServedExperiment open(String id) {
        ExperimentStatus status =
                Optional.ofNullable(stored.get(id)).orElseThrow(() -> Refusal.missing("experiment " + id));
        String request = store.request(id).orElseThrow(() -> Refusal.missing("experiment " + id));
        return new ServedExperiment(status, Setup.read(Json.parse(request), services), services);
    }

    private void checkRoom() {
        String setting = "max-unfinished-experiments";
        if (statuses().stream().filter(status -> status.state() != State.DONE).count()
                >= services.limits().getInt(setting)) {
            throw Refusal.pastLimit(429, "too many experiments are unfinished, so stop one", setting);
        }
    }
}
