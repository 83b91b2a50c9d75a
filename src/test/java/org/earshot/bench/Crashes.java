package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.server.storage.CrashRounds;

/** Kills a real server and fills its disk, as root on Linux: {@code mvn -q -Dbench="Crashes ROUNDS SEED"}. */
public final class Crashes {
    private Crashes() {}

    public static void main(String[] args) throws IOException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "crashes");
        CrashRounds.run(folder, rounds, seed, System.out::println)
                .forEach((what, count) -> System.out.printf("%6d  %s%n", count, what));
    }
}
