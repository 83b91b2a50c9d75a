package org.earshot.runtime.queue;

import java.util.LinkedHashMap;
import java.util.Map;

/** Which node each participant's fits last went to, in any run, and so which holds their cues. */
final class CueLocations {
    static final String NOWHERE = "";

    private static final int MOST_PARTICIPANTS = 20_000;

    /** @param made false while the node is still taking the cues */
    private record Location(String node, boolean made) {}

    private final Map<String, Location> locations = new LinkedHashMap<>(64, 0.75f, true);

    String nodeOf(String participant) {
        Location location = locations.get(participant);
        return location == null ? NOWHERE : location.node;
    }

    boolean areReady(String participant, String node) {
        return new Location(node, true).equals(locations.get(participant));
    }

    void expect(String participant, String node) {
        if (!nodeOf(participant).equals(node)) {
            locations.put(participant, new Location(node, false));
        }
        if (locations.size() > MOST_PARTICIPANTS) {
            locations.remove(locations.keySet().iterator().next());
        }
    }

    void confirm(String participant, String node) {
        locations.replace(participant, new Location(node, false), new Location(node, true));
    }
}
