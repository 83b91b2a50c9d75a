package org.earshot.report;

import java.util.Map;

/**
 * One kind of mark, drawn for the rows of one table. {@link PlotMark} and {@link SphereMark} make them.
 *
 * @param roles the column that plays each role, such as {@code x} and {@code y}
 * @param where the text that a row must have in each of these columns to be drawn
 * @param settings constants, such as the {@code label} in the legend
 */
public record Layer(
        String mark,
        String table,
        Map<String, String> roles,
        Map<String, String> where,
        Map<String, String> settings) {}
