package org.earshot.testing;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file system of its own, in memory, which a test may fill. The test skips unless it may mount one. */
public final class SmallDisk implements AutoCloseable {
    private final Path root;

    private SmallDisk(Path root) {
        this.root = root;
    }

    public static SmallDisk mount(Path folder, int megabytes) {
        Program.Result mounted = shell("mount -t tmpfs -o size=" + megabytes + "m tmpfs \"$0\"", folder);
        SharedData.require(mounted.status() == 0, "the right to mount a tmpfs: " + mounted.err());
        return new SmallDisk(folder);
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Takes all the room there is, as another program would, and then gives back this much. */
    public void fill(int bytesLeft) throws IOException {
        Path left = Files.createTempFile(root, "filler", "");
        try (OutputStream spared = new FileOutputStream(left.toFile());
                OutputStream taken = new FileOutputStream(resolve("filler").toFile(), true)) {
            spared.write(new byte[bytesLeft]);
            byte[] block = new byte[1 << 16];
            while (true) {
                taken.write(block);
            }
        } catch (IOException full) {
            Files.delete(left);
        }
    }

    public void clear() throws IOException {
        Files.deleteIfExists(resolve("filler"));
    }

    public long bytesFree() {
        return root.toFile().getUsableSpace();
    }

    @Override
    public void close() {
        shell("umount --lazy \"$0\"", root);
    }

    private static Program.Result shell(String line, Path folder) {
        SharedData.require(Files.exists(Path.of("/bin/sh")), "a POSIX shell");
        return Program.run(new ProcessBuilder("/bin/sh", "-c", line, folder.toString()));
    }
}
