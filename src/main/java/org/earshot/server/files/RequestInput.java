package org.earshot.server.files;

/** An uploaded file that a request gave for an option. */
public record RequestInput(String option, String id, String name, String sha256) {}
