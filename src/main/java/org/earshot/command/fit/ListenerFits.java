package org.earshot.command.fit;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.earshot.command.listeners.Listener;
import org.earshot.command.options.FitOptions;
import org.earshot.inference.Fit;
import org.earshot.model.Trials;
import org.earshot.template.Interpolation;

/** Makes each fit of a study once, with one copy of a listener's trials for all interpolations. Safe for many threads. */
final class ListenerFits {
    private final FitOptions options;
    private final IdentityHashMap<Listener, Map<Interpolation, Fit>> made = new IdentityHashMap<>();

    ListenerFits(FitOptions options) {
        this.options = options;
    }

    synchronized Fit of(Listener listener, Interpolation interpolation) {
        Map<Interpolation, Fit> own = made.computeIfAbsent(listener, unused -> new EnumMap<>(Interpolation.class));
        if (!own.containsKey(interpolation)) {
            Fit fit = options.fit(listener, interpolation);
            Trials trials =
                    own.values().stream().findFirst().orElse(fit).subject().trials();
            own.put(
                    interpolation,
                    new Fit(fit.participant(), fit.variant(), fit.subject().withTrials(trials), fit.settings()));
        }
        return Objects.requireNonNull(own.get(interpolation));
    }
}
