package org.earshot.runtime.live;

import java.util.List;
import org.earshot.inference.live.Entry;

/** Whoever stores and shows an experiment. Its actor makes one call at a time, and they may block. */
public interface Witness {
    /** Puts the entries on disk, or throws, and then they have not happened. Nobody is answered before it returns. */
    void keep(List<Entry> entries, Standing after);

    /** Called once the lab has its answer, so it may take longer. */
    void show(Standing standing);

    /** The experiment has been idle for a long time. */
    void rest();
}
