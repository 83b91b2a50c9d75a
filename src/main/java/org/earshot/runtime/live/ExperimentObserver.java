package org.earshot.runtime.live;

import java.util.List;
import org.earshot.inference.live.history.Entry;

/** Whoever stores and shows an experiment. Its actor makes one call at a time, and they may block. */
public interface ExperimentObserver {
    /** Puts the entries on disk, or throws, and then they have not happened. Nobody is answered before it returns. */
    void keep(List<Entry> entries, ExperimentSnapshot after);

    /** Called once the lab has its answer, so it may take longer. */
    void show(ExperimentSnapshot snapshot);

    /** The experiment has been idle for a long time. */
    void rest();
}
