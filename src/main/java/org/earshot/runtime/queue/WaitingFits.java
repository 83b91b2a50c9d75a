package org.earshot.runtime.queue;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One run's fits that no node has had yet, kept by participant and by the node that holds the participant's cues. */
final class WaitingFits {
    private static final class Group {
        final String participant;
        final Deque<PendingWork> fits = new ArrayDeque<>();
        String node;

        Group(String participant, String node) {
            this.participant = participant;
            this.node = node;
        }
    }

    private final CueLocations cues;
    private final Map<String, Group> groups = new LinkedHashMap<>();

    /** Without the paused participants, and without empty sets. */
    private final Map<String, Set<Group>> byNode = new HashMap<>();

    private Set<String> paused = Set.of();
    private int ready;

    WaitingFits(CueLocations cues) {
        this.cues = cues;
    }

    /** How many there are, paused participants aside. */
    int ready() {
        return ready;
    }

    void add(PendingWork fit) {
        Group group = groups.computeIfAbsent(fit.participant(), name -> new Group(name, cues.nodeOf(name)));
        group.fits.add(fit);
        if (!paused.contains(group.participant)) {
            ready++;
            list(group);
        }
    }

    void remove(PendingWork fit) {
        Group group = groups.get(fit.participant());
        if (group != null && group.fits.remove(fit)) {
            ready -= paused.contains(group.participant) ? 0 : 1;
            if (group.fits.isEmpty()) {
                groups.remove(group.participant);
                unlist(group);
            }
        }
    }

    void pause(Set<String> participants) {
        if (participants.equals(paused)) {
            return;
        }
        paused = participants;
        byNode.clear();
        ready = 0;
        for (Group group : groups.values()) {
            if (!paused.contains(group.participant)) {
                ready += group.fits.size();
                list(group);
            }
        }
    }

    /** The fit that suits the node best. The participant's other fits will then prefer this node too. */
    Optional<PendingWork> take(String node) {
        return choose(node).map(group -> {
            if (!group.node.equals(node)) {
                unlist(group);
                group.node = node;
                list(group);
            }
            cues.expect(group.participant, node);
            PendingWork fit = group.fits.element();
            remove(fit);
            return fit;
        });
    }

    /**
     * Best is a participant whose cues the node holds. A new participant comes before one whose cues it is still
     * taking, which would only leave a thread waiting. Last, it relieves the node with the most to do.
     */
    private Optional<Group> choose(String node) {
        return on(node).filter(group -> cues.areReady(group.participant, node))
                .findFirst()
                .or(() -> on(CueLocations.NOWHERE).findFirst())
                .or(() -> on(node).findFirst())
                .or(() -> byNode.values().stream()
                        .max(Comparator.comparingInt(Set::size))
                        .flatMap(most -> most.stream().reduce((earlier, later) -> later)));
    }

    private Stream<Group> on(String node) {
        return byNode.getOrDefault(node, Set.of()).stream();
    }

    private void list(Group group) {
        byNode.computeIfAbsent(group.node, node -> new LinkedHashSet<>()).add(group);
    }

    private void unlist(Group group) {
        Set<Group> same = byNode.get(group.node);
        if (same != null && same.remove(group) && same.isEmpty()) {
            byNode.remove(group.node);
        }
    }
}
