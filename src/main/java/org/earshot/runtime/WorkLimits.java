package org.earshot.runtime;

import com.typesafe.config.Config;
import java.time.Duration;

/** The settings under {@code earshot.work}, which {@code application.conf} explains. */
record WorkLimits(
        int maxFitters, int fitterRestarts, Duration backOff, int taskAttempts, int taskLosses, Duration taskTimeOut) {
    static WorkLimits of(Config settings) {
        Config work = settings.getConfig("earshot.work");
        return new WorkLimits(
                Math.max(1, work.getInt("max-fitters")),
                work.getInt("fitter-restarts"),
                work.getDuration("back-off"),
                work.getInt("task-attempts"),
                work.getInt("task-losses"),
                work.getDuration("task-time-out"));
    }

    /**
     * How many fitters of a run are under way at once: enough that every worker has a task while some fitters think,
     * and few enough that their templates stay in memory.
     */
    int fitters(int workers) {
        return Math.min(maxFitters, workers + workers / 2 + 2);
    }
}
