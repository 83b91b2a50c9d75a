package org.earshot.work;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts work into tasks. */
public final class Batches {
    private Batches() {}

    /** The fewest runs of about equal length that have at most {@code most} items, and at least one. */
    public static <T> List<List<T>> of(List<T> items, long most) {
        long longest = Math.max(1, most);
        int count = (int) ((items.size() + longest - 1) / longest);
        return IntStream.range(0, count)
                .mapToObj(i ->
                        items.subList((int) ((long) i * items.size() / count), (int) ((i + 1L) * items.size() / count)))
                .toList();
    }
}
