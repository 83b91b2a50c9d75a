package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earshot.store.Release;
import org.earshot.testing.Jar;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.earshot.testing.SmallStudy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and a clone, outside the checkout, as a user installs them. */
class InstallationIT {
    private static final String NAME = "earshot-" + Release.version();

    @TempDir
    static Path folder;

    private static Path unpacked;

    @BeforeAll
    static void unpack() throws IOException {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "a POSIX shell");
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        succeed(new ProcessBuilder("tar", "-xzf", "target/" + NAME + ".tar.gz", "-C", tools.toString()));
        unpacked = tools.resolve(NAME);
    }

    @Test
    void theArchiveHoldsTheManualAndTheNotices() {
        assertThat(List.of(
                        "earshot.cmd",
                        "application.conf",
                        "README.md",
                        "LICENSE",
                        "CITATION.cff",
                        "docs/commands.md",
                        "docs/api/org/earshot/api/Earshot.html",
                        "examples/python/fit.py",
                        "licences/jackson-core/META-INF/NOTICE",
                        "licences/d3/META-INF/resources/webjars/d3/7.9.0/LICENSE"))
                .allSatisfy(file -> assertThat(unpacked.resolve(file)).isNotEmptyFile());
        assertThat(unpacked.resolve("docs/api/org/earshot/model")).doesNotExist();
        assertThat(unpacked.resolve("licences/THIRD-PARTY.txt"))
                .content()
                .contains("akka-actor", "jhdf", "logback-classic")
                .doesNotContain("junit");
    }

    @Test
    void bashCompletesCommandsFlagsWordsAndFiles() {
        assertThat(completions("earshot lik")).containsExactly("likelihood");
        assertThat(completions("earshot fit --sigma-sp")).containsExactly("--sigma-spectral");
        assertThat(completions("earshot fit --cues gr")).containsExactly("gradient");
        assertThat(completions("earshot fit --hrtf doc")).containsExactly("docs");
        assertThat(completions("earshot fit --joint READ")).containsExactly("README.md");
    }

    @Test
    void theArchiveRunsReadOnlyThroughALink() throws IOException {
        SmallStudy study = SmallStudy.in(folder.resolve("study 1"));
        Path home = Files.createDirectory(folder.resolve("home"));
        Path link = Files.createSymbolicLink(study.folder().resolve("earshot"), unpacked.resolve("earshot"));
        succeed(new ProcessBuilder("chmod", "-R", "a+rX", folder.toString()));
        succeed(new ProcessBuilder("chmod", "a+w", home.toString()));
        succeed(new ProcessBuilder("chmod", "-R", "a-w", unpacked.toString()));
        // Permissions do not hold root back.
        List<String> user = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            user.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        user.addAll(List.of("env", "-u", "EARSHOT_CACHE", "-u", "XDG_CACHE_HOME", "HOME=" + home));

        assertWorksOnBothJdks(study, user, link);
        assertThat(unpacked).isDirectoryNotContaining("glob:**.jsa");
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.filter(file -> file.toString().endsWith(".jsa")))
                    .isNotEmpty()
                    .allSatisfy(InstallationIT::assertIsStaticArchive);
        }
    }

    @Test
    void theArchivesRuntimeServesWhereJavaIsTooOld() throws IOException {
        Path old = Files.createDirectories(folder.resolve("old java/bin"));
        Files.createSymbolicLink(old.resolve("java"), Path.of("/bin/false"));
        Files.writeString(old.resolveSibling("release"), "JAVA_VERSION=\"1.8.0_202\"\n");
        ProcessBuilder info = new ProcessBuilder(unpacked.resolve("earshot").toString(), "info", "--format=csv");
        info.environment().put("JAVA_HOME", old.getParent().toString());
        info.environment().put("PATH", old + ":" + System.getenv("PATH"));
        // A cache that cannot be made spares the test a class archive.
        info.environment().put("EARSHOT_READ_ONLY", "true");
        info.environment().put("EARSHOT_CACHE", "/dev/null/cache");

        assertThat(succeed(info).out()).contains("kernel,vector");
    }

    @Test
    void aCloneBuildsItselfAndRuns() throws IOException {
        SharedData.require(Files.exists(Path.of(".git")), "a git checkout");
        SmallStudy study = SmallStudy.in(folder.resolve("study 2"));
        Path clone = folder.resolve("my clone");
        String url = Path.of("").toAbsolutePath().toUri().toString();
        succeed(new ProcessBuilder("git", "clone", "--quiet", "--depth=1", url, clone.toString()));
        Path link = Files.createSymbolicLink(study.folder().resolve("earshot"), clone.resolve("earshot"));

        assertWorksOnBothJdks(study, List.of("env"), link);
        assertThat(clone.resolve("target/launcher")).isDirectoryNotContaining("glob:**.tar.gz");
    }

    /** One that is written at a run's exit keeps its compiler's queue, and those methods then stay interpreted. */
    private static void assertIsStaticArchive(Path archive) throws IOException {
        try (InputStream in = Files.newInputStream(archive)) {
            int magic = ByteBuffer.wrap(in.readNBytes(4))
                    .order(ByteOrder.nativeOrder())
                    .getInt();
            assertThat(magic).isEqualTo(0xf00baba2);
        }
    }

    /** JDK 25 goes first, so that it builds a clone; the other JDK has built the archive. */
    private static void assertWorksOnBothJdks(SmallStudy study, List<String> env, Path launcher) {
        List<String> tables = new ArrayList<>();
        for (Jar jdk : List.of(Jar.onJdk25(), Jar.DEFAULT)) {
            List<String> earshot = new ArrayList<>(env);
            earshot.addAll(List.of("JAVA_HOME=" + jdk.java().getParent().getParent(), launcher.toString()));
            int version = jdk.equals(Jar.DEFAULT) ? Runtime.version().feature() : 25;
            assertThat(run(study, earshot, "info --format csv"))
                    .contains("kernel,vector")
                    .containsPattern("java,\"?" + version);
            String demo = run(study, earshot, "demo --no-serve --listeners 1 --repetitions 2 --no-cache");
            String fit = run(study, earshot, "fit trials.csv --hrtf hrtfs --format csv --no-cache");
            assertThat(demo).contains("synthetic-1");
            assertThat(fit).contains("\n" + SmallStudy.PARTICIPANT + ",SHMAX,99,", ",ok,");
            tables.add(demo + fit);
        }
        assertThat(tables.get(0)).isEqualTo(tables.get(1));
    }

    private static String run(SmallStudy study, List<String> earshot, String arguments) {
        String[] words =
                Stream.concat(earshot.stream(), Stream.of(arguments.split(" "))).toArray(String[]::new);
        Program.Result result = succeed(study.command(words));
        assertThat(result.err().lines())
                .allMatch(line -> line.matches("(Building|progress|warning: ).*") && !line.contains("kernel"));
        return result.out();
    }

    private static List<String> completions(String line) {
        String script =
                ". ./earshot-completion.bash; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                        + " _complete_earshot; printf '%s\\n' \"${COMPREPLY[@]}\"";
        return succeed(new ProcessBuilder("bash", "-c", script, "bash", line).directory(unpacked.toFile()))
                .out()
                .lines()
                .toList();
    }

    private static Program.Result succeed(ProcessBuilder command) {
        Program.Result result = Program.run(command);
        assertThat(result.status())
                .as("%s: %s", command.command(), result.err())
                .isZero();
        return result;
    }
}
