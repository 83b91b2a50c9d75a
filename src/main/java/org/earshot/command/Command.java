package org.earshot.command;

import java.util.List;
import org.earshot.option.Arguments;
import org.earshot.option.Option;
import org.earshot.report.Highlights;
import org.earshot.work.Workspace;

/** One kind of run. The terminal and the server know commands only through this interface. */
public interface Command {
    String name();

    /** One sentence, for the list of commands. */
    String summary();

    /** A command line that works, for the help. */
    String example();

    List<Option<?>> options();

    default Question question() {
        return new Question(Question.Topic.OTHER, summary());
    }

    /**
     * The answer, read off the outcome's tables. Released columns stay, so this serves the stored outcome of any
     * release. It must make do with the main table alone, and with rows that have no result.
     */
    default Highlights highlights(Outcome outcome) {
        return Highlights.NONE;
    }

    /**
     * Reads the small inputs, matches them up and lays out the work. It may block on files, so no actor calls it; it
     * leaves heavy arithmetic to the plan's tasks.
     *
     * @param arguments already checked against {@link #options}
     * @param detailed whether someone will see more than the main table, so that the other tables and the figures are
     *     worth computing. The main table is the same either way.
     * @throws org.earshot.problem.InputException if the run cannot start
     */
    Job prepare(Arguments arguments, Workspace workspace, boolean detailed);
}
