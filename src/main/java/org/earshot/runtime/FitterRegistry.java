package org.earshot.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.earshot.runtime.FitterRecord.Asker;
import org.earshot.runtime.FitterRecord.Phase;
import org.jspecify.annotations.Nullable;

/** A run's members: who waits for whom, and who may start. It tells the listener of every change of state. */
final class FitterRegistry {
    private final Map<String, FitterRecord> members = new LinkedHashMap<>();
    private final Set<FitterRecord> waiting = new LinkedHashSet<>();
    private final Set<FitterRecord> started = new LinkedHashSet<>();
    private final Consumer<RunEvent> events;
    private final Consumer<FitterRecord> stopFitter;
    private Controls controls;

    FitterRegistry(Controls controls, Consumer<RunEvent> events, Consumer<FitterRecord> stopFitter) {
        this.controls = controls;
        this.events = events;
        this.stopFitter = stopFitter;
    }

    Controls controls() {
        return controls;
    }

    Collection<FitterRecord> members() {
        return members.values();
    }

    int waiting() {
        return waiting.size();
    }

    @Nullable
    FitterRecord find(String key) {
        return members.get(key);
    }

    void add(FitterRecord member) {
        members.put(member.id.key(), member);
        announce(member);
    }

    /** Has the asker answered when the member ends, or now if it has. */
    void ask(FitterRecord member, Asker asker) {
        FitterRecord parent = asker.parent();
        member.topLevel |= parent == null;
        if (member.answer != null) {
            asker.fitter().tell(new Fitter.Answered(asker.id(), member.answer));
            return;
        }
        member.askers.add(asker);
        if (parent != null) {
            parent.openChildren.add(member);
        }
    }

    void move(FitterRecord member, Phase phase) {
        member.phase = phase;
        waiting.remove(member);
        started.remove(member);
        if (phase == Phase.WAITING) {
            waiting.add(member);
        } else if (phase == Phase.STARTED) {
            started.add(member);
        }
        announce(member);
    }

    void steer(Controls changed) {
        controls = changed;
        for (FitterRecord member : List.copyOf(members.values())) {
            // One that is being looked up or saved may be finished, and a finished fit is not taken back.
            if (member.isCancelledBy(controls) && (member.phase == Phase.WAITING || member.phase == Phase.STARTED)) {
                end(member, Answer.cancelled());
            }
            announce(member);
        }
    }

    /**
     * Marks as started those who may start now, and returns them. Beyond the limit, each parent may have one child
     * under way; otherwise parents could fill every place and wait for ever.
     */
    List<FitterRecord> admit(int limit) {
        Set<FitterRecord> admitted = new LinkedHashSet<>();
        if (controls.paused()) {
            return List.of();
        }
        int active = 0;
        for (FitterRecord parent : started) {
            if (!parent.isPausedBy(controls)) {
                active++;
                firstChildIfNoneRuns(parent, admitted::add);
            }
        }
        for (FitterRecord member : waiting) {
            if (active + admitted.size() >= limit) {
                break;
            }
            if (!member.isPausedBy(controls)) {
                admitted.add(member);
            }
        }
        admitted.forEach(member -> move(member, Phase.STARTED));
        return new ArrayList<>(admitted);
    }

    void end(FitterRecord member, Answer answer) {
        if (member.phase == Phase.ENDED) {
            return;
        }
        stopFitter.accept(member);
        member.skipped = member.phase == Phase.LOOKING_UP || member.phase == Phase.WAITING;
        member.answer = answer;
        member.fraction = 1;
        move(member, Phase.ENDED);
        for (Asker asker : member.askers) {
            asker.fitter().tell(new Fitter.Answered(asker.id(), answer));
            FitterRecord parent = asker.parent();
            if (parent != null) {
                parent.openChildren.remove(member);
            }
        }
        member.askers.clear();
        List.copyOf(member.openChildren).forEach(child -> disown(member, child));
    }

    /** Cancels a child that nobody else waits for, and forgets it, in case it is named again. */
    private void disown(FitterRecord parent, FitterRecord child) {
        parent.openChildren.remove(child);
        child.askers.removeIf(asker -> parent.equals(asker.parent()));
        if (child.askers.isEmpty() && child.phase != Phase.ENDED) {
            end(child, Answer.cancelled());
            members.remove(child.id.key());
        }
    }

    private void firstChildIfNoneRuns(FitterRecord parent, Consumer<FitterRecord> admit) {
        FitterRecord first = null;
        for (FitterRecord child : parent.openChildren) {
            if (child.isPausedBy(controls)) {
                continue;
            }
            if (child.phase == Phase.STARTED) {
                return;
            }
            if (first == null && child.phase == Phase.WAITING) {
                first = child;
            }
        }
        if (first != null) {
            admit.accept(first);
        }
    }

    private void announce(FitterRecord member) {
        RunEvent.FitterChanged now = member.describe(controls);
        if (now.state() != member.announced) {
            member.announced = now.state();
            events.accept(now);
        }
    }
}
