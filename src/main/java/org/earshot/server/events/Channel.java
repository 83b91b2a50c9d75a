package org.earshot.server.events;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Something that can be watched and controlled over a socket. The methods may block. */
public interface Channel {
    /** The present state as the fields of a message, and the last event that it reflects. */
    record Snapshot(long seq, ObjectNode fields) {}

    EventLog log();

    Snapshot snapshot();

    /**
     * Carries out a control message, or throws what a route would.
     *
     * @param fields the message without its {@code type} and {@code ref}
     */
    void control(String type, ObjectNode fields);

    /** Whether this message reads input files, so that quick ones must not queue behind it. */
    default boolean slow(String type, ObjectNode fields) {
        return false;
    }
}
