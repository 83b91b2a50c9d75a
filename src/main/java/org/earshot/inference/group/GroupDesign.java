package org.earshot.inference.group;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who was tested under what. A <em>member</em> is one person at one level, and has parameters of their own. If anyone is
 * at several levels, the design is paired.
 *
 * @param people the members that each person is
 * @param levelOf each member's group or condition, from 0
 */
public record GroupDesign(int[][] people, int[] levelOf, int levels) {
    /** People and levels are numbered in the order in which they first appear. */
    public static GroupDesign of(List<?> personOfMember, List<?> levelOfMember) {
        List<?> levels = levelOfMember.stream().distinct().toList();
        List<int[]> people = new ArrayList<>();
        for (Object person : personOfMember.stream().distinct().toList()) {
            people.add(IntStream.range(0, personOfMember.size())
                    .filter(member -> personOfMember.get(member).equals(person))
                    .toArray());
        }
        return new GroupDesign(
                people.toArray(int[][]::new),
                levelOfMember.stream().mapToInt(levels::indexOf).toArray(),
                levels.size());
    }

    public int members() {
        return levelOf.length;
    }

    public boolean paired() {
        return people.length < members();
    }

    /** One for each group; or, if paired, that between people and then that within them. */
    public int spreads() {
        return paired() ? 2 : levels;
    }
}
