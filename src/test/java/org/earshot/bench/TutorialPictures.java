package org.earshot.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.testing.HeadlessBrowser;
import org.earshot.testing.Tutorial;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;

/** Runs the tutorial, prints its tables, and takes its pictures again: {@code mvn -q -Dbench=TutorialPictures}. */
public final class TutorialPictures {
    private TutorialPictures() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "tutorial").toAbsolutePath();
        for (Tutorial.Step step : Tutorial.steps()) {
            System.out.println("earshot " + step.words() + "\n" + step.run(folder));
        }
        try (HeadlessBrowser browser = new HeadlessBrowser(folder)) {
            browser.driver().manage().window().setSize(new Dimension(1360, 1400));
            for (Tutorial.Picture picture : Tutorial.pictures()) {
                String card = "[data-figure=" + picture.figure() + "]";
                browser.open(picture.report(folder).toUri().toString());
                browser.find(card + " svg");
                // Whatever lies outside the window would be cut off.
                browser.script("arguments[0].scrollIntoView({block: 'center'})", browser.find(card));
                Files.createDirectories(picture.file().getParent());
                Files.write(picture.file(), browser.find(card).getScreenshotAs(OutputType.BYTES));
            }
        }
    }
}
