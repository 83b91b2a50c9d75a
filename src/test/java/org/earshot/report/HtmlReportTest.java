package org.earshot.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.earshot.table.Table;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
    /** A thousand participants with two rows each. */
    private static final Table LONG = Table.of(
                    "trials", IntStream.range(0, 2000).boxed().toList())
            .text("participant", i -> "P" + i / 2)
            .decimal("nll", "", 1, i -> i)
            .decimal("undrawn", "", 1, i -> i)
            .build();

    @Test
    void usersTextIsNeverMarkup() {
        assertThat(HtmlReport.render(Gallery.report()))
                .doesNotContain("<img", "<!--")
                .contains("&lt;img src=x");
    }

    @Test
    void citesThePaperAndOnlyTheOtherWorksThatTheMethodsName() {
        assertThat(HtmlReport.render(Gallery.report()))
                .contains("Geronazzo, M. (2026)", "Bayes factors")
                .doesNotContain("Schwarz");
    }

    @Test
    void saysWhenATableIsShortened() {
        Report report = new Report(
                "Fit", "1.0", Highlights.NONE, List.of(LONG), List.of(), "", List.of(), List.of(), List.of());
        assertThat(HtmlReport.render(report))
                .contains("The first 1000 of 2000 rows", "<td>P499</td>")
                .doesNotContain("<td>P500</td>", "<script");
    }

    @Test
    void carriesOnlyTheFirstParticipantsOfAFigureThatShowsOneAtATime() {
        FigureData data = FigureData.of(List.of(dots().choose("participant").build()), List.of(LONG));
        assertThat(data.leftOut()).isEqualTo(1000 - FigureData.MOST_PARTICIPANTS);
        assertThat(data.tables().get(0).columns())
                .hasSize(2)
                .allSatisfy(column -> assertThat(column.values()).hasSize(2 * FigureData.MOST_PARTICIPANTS));
    }

    @Test
    void carriesEveryRowThatAFigureOfAllParticipantsDraws() {
        FigureData data = FigureData.of(List.of(dots().choose("participant").build(), dots().build()), List.of(LONG));
        assertThat(data.leftOut()).isZero();
        assertThat(data.tables().get(0).columns().get(0).values()).hasSize(2000);
    }

    private static PlotBuilder dots() {
        return Figure.plot("dots", "Dots").add(PlotMark.points(LONG, "participant", "nll"));
    }
}
