package org.earshot.server.runs;

import java.util.Locale;
import org.earshot.runtime.Run;

/** What can be done to a run, or to one of its participants. */
enum Control {
    PAUSE,
    RESUME,
    CANCEL;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    void apply(Run<?> run, String participant) {
        switch (this) {
            case PAUSE -> run.pause(participant);
            case RESUME -> run.resume(participant);
            case CANCEL -> run.cancel(participant);
        }
    }
}
