package org.earshot.report;

import java.util.Map;

/**
 * A figure, declared as data: a kind of chart, the table that it draws and the column that plays each role. The report
 * and the dashboard draw it with the same code.
 *
 * @param roles the column for each of the kind's roles, such as {@code x} and {@code y}
 */
public record Figure(String name, String kind, String title, String caption, String table, Map<String, String> roles) {}
