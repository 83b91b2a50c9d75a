package example;

import org.earshot.api.Earshot;
import org.earshot.api.EarshotException;
import org.earshot.api.Options;
import org.earshot.api.Result;

/** Fits one listener, and prints the table as CSV. */
public final class FitListener {
    private FitListener() {}

    public static void main(String[] args) throws InterruptedException {
        if (args.length != 3) {
            System.err.println("usage: FitListener TRIALS HRTF PARTICIPANT");
            System.exit(2);
        }
        Options study = Options.of("trials", args[0]).with("hrtf", args[1]).with("participant", args[2]);
        System.err.println("kernel: " + Earshot.kernel());

        try (Earshot earshot = Earshot.start()) {
            Result fits = earshot.fit(study)
                    .onProgress(progress -> System.err.printf("%.0f%%%n", 100 * progress.fraction()))
                    .await();
            fits.warnings().forEach(warning -> System.err.println("warning: " + warning));
            fits.failures().forEach(failure -> System.err.println("error: " + failure));
            System.out.print(fits.csv());
        } catch (EarshotException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(e.isBadInput() ? 2 : 1);
        }
    }
}
