package org.earshot.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Command lines that run the built jar with plain {@code java -jar}, for {@link Program} to start. */
public record Jar(Path java, List<String> javaOptions) {
    public static final Path FILE = Path.of("target/earshot.jar").toAbsolutePath();
    /** On the JDK that runs the tests, in the heap that Earshot promises to fit in. */
    public static final Jar PLAIN = new Jar(Path.of(System.getProperty("java.home"), "bin", "java"), List.of("-Xmx1g"));

    /** The same. The tests' processes live for seconds, so they start as the launcher's do, in half the time. */
    public static final Jar DEFAULT =
            Boolean.getBoolean("short.lived") ? PLAIN.tuned().archived() : PLAIN;

    /** On a JDK 25, from {@code JAVA_25_HOME} or where Debian puts one. The test skips without it. */
    public static Jar onJdk25() {
        File[] installed = new File("/usr/lib/jvm").listFiles((folder, name) -> name.contains("-25-"));
        Optional<Path> home = Stream.concat(
                        Stream.ofNullable(System.getenv("JAVA_25_HOME")).map(Path::of),
                        Stream.ofNullable(installed).flatMap(Arrays::stream).map(File::toPath))
                .findFirst();
        SharedData.require(home.isPresent(), "a JDK 25, named by JAVA_25_HOME");
        return new Jar(home.orElseThrow().resolve("bin/java"), PLAIN.javaOptions);
    }

    private Jar tuned() {
        return with(Stream.of("java", "brief")
                .map(name -> "@" + Path.of("src/assembly", name + ".options").toAbsolutePath())
                .toArray(String[]::new));
    }

    /** With the launcher's class archive, which it records now if it has none. */
    private Jar archived() {
        if (!Files.exists(Path.of("/bin/sh"))) {
            return this;
        }
        ProcessBuilder launcher =
                new ProcessBuilder(Path.of("earshot").toAbsolutePath().toString(), "--version");
        launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
        launcher.environment().put("EARSHOT_OPTS", "-XX:+PrintCommandLineFlags");
        return with(Pattern.compile("-XX:SharedArchiveFile=.*?\\.jsa")
                .matcher(Program.run(launcher).out())
                .results()
                .map(MatchResult::group)
                .toArray(String[]::new));
    }

    public Jar with(String... moreOptions) {
        return new Jar(
                java,
                Stream.concat(javaOptions.stream(), Stream.of(moreOptions)).toList());
    }

    public ProcessBuilder command(Object... arguments) {
        List<String> words = new ArrayList<>(List.of(java.toString()));
        words.addAll(javaOptions);
        words.addAll(List.of("-jar", FILE.toString()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words);
    }

    public Program start(Object... arguments) {
        return Program.start(command(arguments));
    }

    public Program.Result run(Object... arguments) {
        return Program.run(command(arguments));
    }
}
