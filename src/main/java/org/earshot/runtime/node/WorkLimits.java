package org.earshot.runtime.node;

import com.typesafe.config.Config;
import java.time.Duration;

/** The settings under {@code earshot.work}, which {@code application.conf} explains. */
public record WorkLimits(
        int maxFitters,
        int fitterRestarts,
        Duration backOff,
        int taskAttempts,
        int taskLosses,
        Duration taskTimeOut,
        Duration spreadAfter) {

    public static WorkLimits of(Config settings) {
        Config work = settings.getConfig("earshot.work");
        return new WorkLimits(
                Math.max(1, work.getInt("max-fitters")),
                work.getInt("fitter-restarts"),
                work.getDuration("back-off"),
                work.getInt("task-attempts"),
                work.getInt("task-losses"),
                work.getDuration("task-time-out"),
                work.getDuration("spread-after"));
    }

    /**
     * How many fits a node holds: enough that its threads never wait for the next, and few enough that their templates
     * stay in memory.
     */
    public int fitCredit(int threads) {
        return Math.min(maxFitters, threads + threads / 2 + 1);
    }
}
