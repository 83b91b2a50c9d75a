package org.earshot.runtime.cluster;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.earshot.runtime.node.NodeProfile;
import org.earshot.store.Release;
import org.earshot.work.Records;
import org.jspecify.annotations.Nullable;

/**
 * What the server and a worker say to each other. Any message may be lost, and none does harm by coming twice. Actors
 * are named by their paths. {@link Hello} and {@link Refused} never change, so that any two versions can part politely.
 */
sealed interface Wire {
    /** Nodes work together only if this is equal. Its last number is the version of these messages. */
    static String release() {
        return Release.version() + " (" + Records.ARITHMETIC_VERSION + ".3)";
    }

    /** @param profile an encoded {@link NodeProfile} */
    record Hello(String release, @JsonProperty("agent") String node, byte[] profile)
            implements Wire, Coordinator.Message {}

    record Refused(String reason) implements Wire, NodeSupervisor.Message {}

    record Welcome(String proxy) implements Wire, NodeSupervisor.Message {}

    /**
     * A piece of what goes over a {@link Link}.
     *
     * @param number counts from 0; negative if the frame only acknowledges
     * @param acknowledged how many frames its sender has received
     * @param last whether it completes a message
     */
    record Frame(long number, long acknowledged, boolean last, byte[] content)
            implements Wire, NodeSupervisor.Message, RemoteNodeProxy.Message {}

    record FetchFile(String hash, String replyTo) implements Wire, RemoteNodeProxy.Message {}

    /** It has the name of a stream of the file's chunks, or says why there is none. */
    record FileContent(@Nullable String stream, @Nullable String problem, boolean damaged) implements Wire {}
}
