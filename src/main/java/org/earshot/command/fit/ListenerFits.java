package org.earshot.command.fit;

import java.util.IdentityHashMap;
import org.earshot.command.listeners.Listener;
import org.earshot.command.options.FitOptions;
import org.earshot.inference.Fit;
import org.earshot.model.Trials;
import org.earshot.template.Interpolation;

/** Makes a study's fits, with one copy of a listener's trials for all interpolations. Safe for many threads. */
final class ListenerFits {
    private final FitOptions options;
    private final IdentityHashMap<Listener, Trials> trials = new IdentityHashMap<>();

    ListenerFits(FitOptions options) {
        this.options = options;
    }

    synchronized Fit of(Listener listener, Interpolation interpolation) {
        return options.fit(listener, trials.computeIfAbsent(listener, options.model()::trials), interpolation);
    }
}
