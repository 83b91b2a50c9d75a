package org.earshot.server.experiments;

import java.util.Locale;
import java.util.stream.Stream;
import org.earshot.inference.live.history.Entry;
import org.earshot.inference.live.history.Step;
import org.earshot.server.http.Json;
import org.earshot.store.ExperimentStore.Line;

/** An experiment's record as the store holds it. */
final class Lines {
    private Lines() {}

    static Line of(Entry entry) {
        return new Line(kind(entry.step().getClass()), entry.time(), Json.write(entry.step()));
    }

    static Entry entry(Line line) {
        Class<?> type = Stream.of(Step.class.getPermittedSubclasses())
                .filter(known -> kind(known).equals(line.kind()))
                .findFirst()
                .orElseThrow();
        return new Entry(line.time(), (Step) Json.read(line.details(), type));
    }

    static String kind(Class<?> step) {
        return step.getSimpleName().toLowerCase(Locale.ROOT);
    }
}
