package org.earshot.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.earshot.problem.InputException;
import org.earshot.server.events.Channel;
import org.earshot.server.events.EventLog;
import org.earshot.server.http.Json;

/** A run, as its sockets see it. */
record RunChannel(ServedRun run) implements Channel {
    private static final String CHANGE = "change";

    @Override
    public EventLog log() {
        return run.journal().log();
    }

    @Override
    public Snapshot snapshot() {
        synchronized (run) {
            return new Snapshot(
                    log().last(), Json.object().putPOJO("run", run.view()).putPOJO("fitters", run.fitters()));
        }
    }

    @Override
    public void control(String type, ObjectNode fields) {
        if (type.equals(CHANGE)) {
            run.amend(Amendment.read(fields));
            return;
        }
        Control control = Arrays.stream(Control.values())
                .filter(known -> known.word().equals(type))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("'type' takes one of pause, resume, cancel, change, not '" + type + "'"));
        JsonNode participant = fields.remove("participant");
        if (!fields.isEmpty()) {
            throw new InputException(
                    "'" + type + "' has no field '" + fields.fieldNames().next() + "'");
        }
        if (participant == null || participant.isNull()) {
            run.control(control);
        } else {
            run.control(control, participant.asText());
        }
    }

    @Override
    public boolean slow(String type, ObjectNode fields) {
        return type.equals(CHANGE) && Amendment.read(fields).touchesOptions();
    }
}
