package org.earshot.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.earshot.table.Table;
import org.earshot.work.Records;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static final Table TABLE = Table.of("fits", List.of(1))
            .text("participant", i -> "P1")
            .decimal("nll", "", 1, i -> i)
            .build();

    @Test
    void everyKindSurvivesItsEncoding() {
        for (Figure figure : Gallery.report().figures()) {
            assertThat(Records.decode(Records.encode(figure), Figure.class)).isEqualTo(figure);
        }
    }

    @Test
    void refusesAColumnThatTheTableLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PlotMark.points(TABLE, "participant", "bic"))
                .withMessageContaining("no column bic");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figure.plot("fits", "Fits")
                        .add(PlotMark.points(TABLE, "participant", "nll"))
                        .choose("variant")
                        .build())
                .withMessageContaining("variant");
    }

    @Test
    void refusesTextWhereANumberIsNeeded() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SphereMark.points(TABLE, "participant", "nll"))
                .withMessageContaining("is text");
    }

    @Test
    void refusesAFigureWithoutMarks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Figure.sphere("map", "Map").build())
                .withMessageContaining("draws nothing");
    }
}
