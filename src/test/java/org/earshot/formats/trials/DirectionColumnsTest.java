package org.earshot.formats.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.TargetAndResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Directions as vectors, as one angle, and under rarer headers. */
class DirectionColumnsTest {
    private static final String VECTORS = "target_x,target_y,target_z,response_x,response_y,response_z\n";

    @TempDir
    Path folder;

    private TrialTable read(String text, TrialFormat format) throws IOException {
        return TrialTable.read(Files.writeString(folder.resolve("upload"), text.replace('/', '\n')), format);
    }

    private TrialTable read(String text) throws IOException {
        return read(text, TrialFormat.USUAL);
    }

    private static TrialFormat axes(String words) {
        return new TrialFormat(
                Map.of(), null, false, null, VectorAxes.parse(words).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "az_gt,el_gt,az_pred,el_pred/30,0,90,-45",
                "Pilot/Sound,,Guess,/azimuth,elevation,azimuth,elevation/30,0,90,-45",
                "azi_target,ele_target,azi_response,ele_response,azi_pred,ele_pred,tx,t_x/30,0,90,-45,7,7,7,7",
                "SpawnX (m),SpawnY (m),SpawnZ (m),hit.pos.x,hit.pos.y,hit.pos.z/0.866,0.5,0,0,2,-2",
                "x,y,z,resp_x,resp_y,resp_z/0.866,0.5,0,0,2,-2",
                "azimuth,elevation,resp_x,resp_y,resp_z/30,0,0,2,-2",
                "target_1,target_2,target_3,hit_1,hit_2,hit_3/0.866,0.5,0,0,2,-2"
            })
    void theSameTrialToTheLastDigit(String text) throws IOException {
        TrialTable table = read(text);
        assertThat(table.trials())
                .extracting(Trial::pointing)
                .containsExactly(new TargetAndResponse(Direction.of(30, 0), Direction.of(90, -45)));
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"azi, 40, 0, horizon", "ele, 0, 40, ahead", "lat, 40, 0, horizon", "pol, 0, 40, median"})
    void oneAngleMakesARingOrAnArc(String angle, double azimuth, double elevation, String place) throws IOException {
        TrialTable table = read(angle + "_target," + angle + "_response," + angle + "_error/40,50,10");
        assertThat(table.trials().get(0).pointing().target().angleTo(Direction.of(azimuth, elevation)))
                .isLessThan(1e-9);
        assertThat(table.warnings()).singleElement().asString().contains(place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azi_target,azi_response,el1,el2/30,40,10,20             | no column was found for ele_target and ele_response
            azi_target,ele_response/30,40                           | no column was found for ele_target and azi_response
            target,response/3,4                                     | the two azimuths are enough
            azi_target,azi_response/0.5,0.6                         | look like radians
            tx,ty,tz,rx,ry/1,0,0,1,0                                | no column was found for z_response
            target_1,target_2,target_3,r1,r2,r3/30,0,1.5,35,5,1.5   | no column was found for azi_target
            az_gt,el_gt,az_pred,el_pred,az_user,el_user/9,9,9,9,9,9 | could each be azi_response
            """)
    void whatIsAmbiguousIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void vectorsWithoutADirectionAreSkipped() throws IOException {
        assertThat(read(VECTORS + "1,0,0,1,1,0/1,0,0,0,0,0/1,0,0,1,NaN,0").warnings())
                .containsExactly("skipped 2 rows without a response (rows 3, 4)");
    }

    @Test
    void otherAxesAreNoticedAndCanBeStated() throws IOException {
        // Unity's x points right, y up and z ahead. Only left and right are always told apart.
        String unity = VECTORS + "1,1,1,1,1,-1/-1,1,-1,-1,-1,-1/1,-1,-1,1,-1,1/-1,-1,1,-1,1,1/".repeat(8);
        assertThat(read(unity).warnings()).singleElement().asString().contains("along x than along y", "--axes");
        TrialTable stated = read(unity, axes("right,up,front"));
        assertThat(stated.warnings()).isEmpty();
        assertThat(stated.trials().get(0).pointing().response().angleTo(Direction.along(-1, -1, 1)))
                .isLessThan(1e-9);
        assertThat(VectorAxes.parse("front,back,up")).isEmpty();
        assertThatThrownBy(() -> read(TrialTableTest.CLEAN, axes("right,up,front")))
                .hasMessageContaining("leave out --axes");
    }

    @Test
    void positionsInARoomAreNoticed() throws IOException {
        assertThat(read(VECTORS + "3,2,1.2,3,2,1.2/1,2,1.2,1,2,1.2/2,1,1.2,2,1,1.2/2,4,1.2,2,4,1.2")
                        .warnings())
                .singleElement()
                .asString()
                .contains("subtract the head's");
    }
}
