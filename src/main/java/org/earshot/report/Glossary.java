package org.earshot.report;

import java.util.Map;
import java.util.stream.Collectors;

/** The plain heading, the unit and the meaning of the names that tables use. The browser code reads the same file. */
public final class Glossary {
    static final String RESOURCE = Scripts.ROOT + "tables/glossary.tsv";

    /** @param explanation a sentence, or empty where the heading says it all */
    public record Term(String heading, String unit, String explanation) {
        /** "Spectral noise (dB)". */
        public String withUnit() {
            return unit.isEmpty() ? heading : heading + " (" + unit + ")";
        }

        /** The heading within a sentence. Initials keep their capitals. */
        public String noun() {
            return heading.matches("\\p{Lu}\\p{Ll}.*")
                    ? Character.toLowerCase(heading.charAt(0)) + heading.substring(1)
                    : heading;
        }
    }

    private static final Map<String, Term> TERMS = Scripts.read(RESOURCE)
            .lines()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .collect(Collectors.toMap(cells -> cells[0], cells -> new Term(cells[1], cells[2], cells[3])));

    private Glossary() {}

    /** A name that is not listed is its own heading, with spaces for its underscores. */
    public static Term of(String name) {
        String words = name.isEmpty()
                ? ""
                : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
        return TERMS.getOrDefault(name, new Term(words, "", ""));
    }
}
