package org.earshot.inference.live.history;

/**
 * A line of an experiment's record.
 *
 * @param time ISO 8601, in UTC
 */
public record Entry(String time, Step step) {}
