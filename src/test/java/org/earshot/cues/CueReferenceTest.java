package org.earshot.cues;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earshot.testing.SharedData.number;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.List;
import org.earshot.sphere.Direction;
import org.earshot.testing.SharedData;
import org.earshot.testing.TestWorkspace;
import org.junit.jupiter.api.Test;

/** Cues of real HRTFs against those of an independent NumPy implementation. */
class CueReferenceTest {
    @Test
    void cuesOfNineFilesAreRight() {
        List<NamedCsvRecord> rows = SharedData.reference("cues.csv");
        assertThat(rows).hasSizeGreaterThan(80);
        for (NamedCsvRecord row : rows) {
            CueSet cues = cues("data/" + row.getField("file"));
            int index = (int) number(row, "index");
            String place = row.getField("file") + " " + index;
            double[] values = cues.values()[index];
            Direction expected = Direction.of(number(row, "azimuth"), number(row, "elevation"));
            assertThat(cues.directions().get(index).angleTo(expected)).as(place).isLessThan(0.001);
            assertThat(values[CueSet.ITD]).as(place).isCloseTo(number(row, "itd"), within(0.001));
            assertThat(values[CueSet.ILD]).as(place).isCloseTo(number(row, "ild"), within(0.001));
            assertThat(cues.bands()).isEqualTo(28);
            for (int band = 1; band <= 28; band++) {
                assertThat(values[1 + band]).as(place).isCloseTo(number(row, "left_" + band), within(0.01));
                assertThat(values[29 + band]).as(place).isCloseTo(number(row, "right_" + band), within(0.01));
            }
            assertThat(cues.warnings()).as(place).noneMatch(w -> w.contains("mirrored") || w.contains("ITD"));
        }
    }

    @Test
    void aMirroredFileIsNoticed() {
        assertThat(cues("inputs/hrtf/clean.sofa").warnings()).isEmpty();
        assertThat(cues("inputs/hrtf/warn-mirrored.sofa").warnings())
                .singleElement()
                .asString()
                .contains("mirrored");
    }

    private static CueSet cues(String file) {
        return TestWorkspace.SHARED.get(
                MeasuredCues.of(TestWorkspace.SHARED.add(SharedData.path(file)).hash()));
    }
}
