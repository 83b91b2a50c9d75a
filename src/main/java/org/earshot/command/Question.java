package org.earshot.command;

/**
 * What a user wants to know when they choose a command.
 *
 * @param words short enough to stand beside the command's name
 */
public record Question(Topic topic, String words) {
    /** The groups in which a form offers the commands, in this order. */
    public enum Topic {
        LISTENERS("Describe listeners"),
        MODEL("Test the model"),
        HRTFS("Judge HRTFs"),
        PLANNING("Plan a study"),
        CUES("Look inside an HRTF"),
        OTHER("Other");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }
}
