package org.earshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.earshot.testing.Program;
import org.earshot.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, with a script in Java's place. */
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            case "$*" in *-Xshare:dump*)
              for word; do
                case $word in -XX:SharedArchiveFile=*) echo classes >"${word#*=}" ;; esac
              done ;;
            esac
            echo "$*"
            """;

    @Test
    void aClassArchiveInAReadOnlyFolderIsUsedAndNoOtherIsMade(@TempDir Path folder) throws IOException {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "a POSIX shell");
        Path image = Files.createDirectory(folder.resolve("image")).toRealPath();
        Path cache = Files.createDirectory(folder.resolve("cache"));
        Files.copy(Path.of("earshot"), image.resolve("earshot"));
        Files.setLastModifiedTime(Files.createFile(image.resolve("earshot.jar")), FileTime.fromMillis(0));
        Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("java"), JAVA);
        run("chmod", "-R", "a+rwx", folder);
        String launch = "JAVA_HOME=$0 EARSHOT_CACHE=$0/cache sh $0/image/earshot";
        run("sh", "-c", launch, folder);
        run("chmod", "-R", "a=rx", image);

        // Permissions do not hold root back.
        String said = System.getProperty("user.name").equals("root")
                ? run("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "sh", "-c", launch, folder)
                : run("sh", "-c", launch, folder);
        run("chmod", "-R", "u+w", image);

        assertThat(said).contains("-XX:SharedArchiveFile=" + image.resolve("classes-"));
        assertThat(cache).isEmptyDirectory();
    }

    private static String run(Object... words) {
        Program.Result result = Program.run(
                new ProcessBuilder(Stream.of(words).map(String::valueOf).toList()));
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }
}
