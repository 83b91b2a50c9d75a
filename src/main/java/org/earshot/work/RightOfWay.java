package org.earshot.work;

/**
 * Lets a live experiment's replies pass the tasks that fill the cores. Linux ignores Java's thread priorities, and a reply
 * would otherwise wait out a worker's time slice at each of its hops. It changes no result.
 */
public final class RightOfWay {
    /** Longer than a listener takes to respond. Yielding always would starve tasks on a machine that is busy otherwise. */
    private static final long CLAIM_NANOS = 30_000_000_000L;

    private static volatile long until = System.nanoTime();

    private RightOfWay() {}

    public static void claim() {
        until = System.nanoTime() + CLAIM_NANOS;
    }

    /** For a long loop to call every few tenths of a millisecond. */
    @SuppressWarnings("ThreadPriorityCheck")
    public static void giveWay() {
        if (System.nanoTime() - until < 0) {
            Thread.yield();
        }
    }
}
