package org.earshot.command;

import java.util.List;
import org.earshot.work.Failure;
import org.earshot.work.NamedFile;
import org.earshot.work.Plan;
import org.earshot.work.Task;

/** Tasks know a file by its hash alone. This puts its name back into what they say about it. */
public final class FileWork {
    private FileWork() {}

    public static <T> Plan<T> on(NamedFile file, Task<T> task) {
        return new Plan.Recover<>(
                Plan.run(task),
                failure -> Plan.fail(new Failure(failure.kind(), file.name() + ": " + failure.message())));
    }

    public static List<String> warnings(NamedFile file, List<String> warnings) {
        return warnings.stream().map(warning -> file.name() + ": " + warning).toList();
    }
}
