package org.earshot.cli.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.work.Hashes;

/**
 * The results that a manifest records, against which a repeat is judged.
 *
 * @param hashes of every result, by file name
 * @param intact the content of those that are still beside the manifest, with that hash
 */
public record RecordedResults(Map<String, String> hashes, Map<String, byte[]> intact) {
    /** Call it before the repeat, whose {@code --out} may be the same folder. */
    public static RecordedResults beside(Manifest manifest, Path folder) {
        Map<String, byte[]> intact = new HashMap<>();
        manifest.results().forEach((name, hash) -> {
            try {
                if (OutFolder.isPlainName(name)) {
                    byte[] content = Files.readAllBytes(folder.resolve(name));
                    if (Hashes.of(content).equals(hash)) {
                        intact.put(name, content);
                    }
                }
            } catch (IOException ignored) {
                // Its hash is enough, unless the repeat has other bytes.
            }
        });
        return new RecordedResults(manifest.results(), intact);
    }

    /** A sentence for each recorded result that the repeat lost or changed, or that cannot be compared with it. */
    public List<String> objectionsTo(Map<String, byte[]> repeated) {
        List<String> objections = new ArrayList<>();
        hashes.forEach((name, hash) -> {
            byte[] was = intact.get(name);
            byte[] now = repeated.get(name);
            if (now == null) {
                objections.add(name + " came out differently: it was not made this time");
            } else if (was != null) {
                ResultChanges.first(name, was, now)
                        .ifPresent(change -> objections.add(name + " came out differently: " + change));
            } else if (!Hashes.of(now).equals(hash)) {
                objections.add("cannot verify " + name + ": it has other bytes now, and the recorded file, which would"
                        + " show whether a digit changed, is missing or edited; put it back beside the manifest");
            }
        });
        return objections;
    }
}
