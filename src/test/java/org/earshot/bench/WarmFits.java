package org.earshot.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.earshot.api.Earshot;
import org.earshot.api.Options;

/**
 * For each participant named on standard input, prints the seconds that a fit takes on one thread. It uses the public API
 * alone, so that {@link BesideRelease} can run it on any release's jar.
 */
public final class WarmFits {
    private WarmFits() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Options study = Options.of("trials", args[0]).with("hrtf", args[1]);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (Earshot earshot = Earshot.start(1, false)) {
            for (String participant = in.readLine(); participant != null; participant = in.readLine()) {
                long start = System.nanoTime();
                earshot.fit(study.with("participant", participant)).await();
                System.out.println((System.nanoTime() - start) / 1e9);
            }
        }
    }
}
