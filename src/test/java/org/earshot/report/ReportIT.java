package org.earshot.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.earshot.testing.Drawings;
import org.earshot.testing.HeadlessBrowser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** A report, opened from disk in a real browser. */
class ReportIT {
    private static final String MAP = "[data-figure=map] ";
    private static HeadlessBrowser browser;
    private static Path page;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        page = Files.writeString(folder.resolve("report.html"), HtmlReport.render(Gallery.report()));
        browser = new HeadlessBrowser(folder);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() {
        browser.open(page.toUri().toString());
        browser.find("[data-figure=corner] svg");
    }

    @AfterEach
    void theConsoleIsQuiet() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void drawsEveryFigureCleanlyAndFetchesNothing() {
        assertThat(browser.all("figure svg")).hasSameSizeAs(Gallery.report().figures());
        assertThat(Drawings.faults(browser)).isEmpty();
        assertThat(browser.script("return performance.getEntriesByType('resource').map(entry => entry.name)"))
                .isEqualTo(List.of());
    }

    @Test
    void opensWithTheFindingTheMainFigureAndTheKeyColumns() {
        assertThat(browser.texts("main > :first-child")).containsExactly("Found " + Gallery.MARKUP);
        assertThat(browser.texts("#main-figure h3")).containsExactly("Dots");
        assertThat(browser.texts(".results > .scroll th")).containsExactly("Listener");
    }

    @Test
    void theLegendHasEverySymbolAndLongNamesKeepWhatTellsThemApart() {
        assertThat(browser.texts("[data-figure=dots] text")).contains("mean ± SE", "ΔBIC", "zero");
        Object shortened = browser.driver()
                .executeAsyncScript(
                        "import('web/figures/canvas.js').then(({shortener}) => arguments[1](arguments[0].map(shortener(arguments[0]))))",
                        List.of(
                                "P0001_FreeFieldCompensated_MinPhase_NoITD_Scaled_48kHz.sofa",
                                "P0001_FreeFieldCompensated_Windowed_NoITD_Scaled_48kHz.sofa"));
        assertThat(shortened).isEqualTo(List.of("…MinPhase_…", "…Windowed_…"));
    }

    @Test
    void axesHaveUnits() {
        assertThat(browser.texts("[data-figure=recovery] text")).contains("True (dB)", "Recovered (°)");
        assertThat(browser.texts("[data-figure=surface] text")).contains("Spectral noise (dB)", "Prior width (°)");
        assertThat(browser.texts("[data-figure=spectra] text")).contains("Frequency (Hz)", "Level (dB)");
    }

    @Test
    void aSignedFieldIsColouredEvenlyAboutZero() {
        assertThat(browser.texts("[data-figure=change] text")).containsSequence("−20", "−10", "0", "10", "20");
    }

    @Test
    void leftIsLeftAndUpIsUp() {
        List<WebElement> marks = browser.all(MAP + ".points > path");
        Point upLeft = centre(marks.get(0));
        Point downRight = centre(marks.get(1));
        assertThat(upLeft.x).isLessThan(downRight.x - 100);
        assertThat(upLeft.y).isLessThan(downRight.y - 50);
        assertPeakAt(upLeft);
        assertThat(tick("60").x).isLessThan(tick("−60").x);
    }

    @Test
    void theMenuPicksAnotherParticipant() {
        assertThat(browser.texts(MAP + "option")).isEqualTo(Gallery.PARTICIPANTS);
        browser.all(MAP + "option").get(1).click();
        assertPeakAt(centre(browser.all(MAP + ".points > path").get(1)));
    }

    @Test
    void namesStayText() {
        assertThat(browser.all("img")).isEmpty();
        assertThat(browser.texts("td")).contains(Gallery.MARKUP, "=1+1");
        assertThat(browser.texts("figcaption")).contains(Gallery.MARKUP);
    }

    @Test
    void aFigureDownloadsAsAnSvgThatStandsAlone() throws Exception {
        browser.find("[data-figure=ranking] button").click();
        String text = browser.downloaded("ranking.svg");
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getAttribute("font-family")).contains("sans-serif");
        assertThat(svg.getTextContent()).contains("Ranking", "ΔBIC", "barycentric", Gallery.MARKUP);
        assertThat(text).doesNotContain("var(", "href", "<img");
    }

    private static void assertPeakAt(Point place) {
        Point peak = centre(browser.find(MAP + ".field > path:last-child"));
        assertThat(Math.hypot(peak.x - place.x, peak.y - place.y)).isLessThan(6);
    }

    private static Point tick(String label) {
        int index = browser.texts("[data-figure=spectra] text").indexOf(label);
        return centre(browser.all("[data-figure=spectra] text").get(index));
    }

    private static Point centre(WebElement element) {
        Rectangle box = element.getRect();
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }
}
