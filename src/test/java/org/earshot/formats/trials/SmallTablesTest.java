package org.earshot.formats.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.earshot.problem.InputException;
import org.earshot.sphere.Direction;
import org.earshot.sphere.Directions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmallTablesTest {
    @TempDir
    Path folder;

    /** With a tilde for each line break. */
    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("upload"), text.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "azimuth,elevation~90,0~0,30",
                "My grid~Elevation (°);Azimuth (°);radius~0,0;90;1,5~30;0;1,5",
                "azi_target,ele_target,azi_response,ele_response~90,0,1,1~0,30,1,1",
                "lateral,polar~90,0~0,30",
                "az (rad),el (rad)~1.5707963,0~0,0.5235988",
                "x,y,z~0,2,0~1.7320508,0,1",
                "90 0~0 30",
                "0,1,0~0.8660254,0,0.5"
            })
    void readsDirections(String text) throws IOException {
        Directions directions = DirectionTable.read(file(text));
        assertThat(directions.size()).isEqualTo(2);
        assertThat(directions.get(0).angleTo(Direction.of(90, 0))).isLessThan(1e-4);
        assertThat(directions.get(1).angleTo(Direction.of(0, 30))).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth,elevation,weight~#DIV/0!,0,1~9,9,1 | row 2, column azimuth: '#DIV/0!' leaves a direction incomplete
            azimuth,elevation,weight~9,9,1~9,9~9,8,1   | too few cells (row 3)
            azimuth,elevation,weight~3.1,1,1           | look like radians
            azimuth,az,elevation,weight~9,9,9,1        | could each be the azimuth
            azimuth,weight~90,1                        | needs the columns azimuth and elevation
            90,0,1.5,1~0,30,1.5,1                      | row 1 is not a unit vector
            azimuth,elevation~90,0                     | needs a column weight
            azimuth,elevation,weight~90,0,-1           | '-1' is not a weight
            azimuth,elevation,weight~90,0,0            | all its weights are 0
            """)
    void refusesDoubtfulDirections(String text, String message) {
        assertThatThrownBy(() -> DirectionTable.readWeighted(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsWeights() throws IOException {
        assertThat(DirectionTable.readWeighted(file("prior;az;el~0,5;90;0~2;0;30"))
                        .weights())
                .containsExactly(0.5, 2);
        assertThat(DirectionTable.readWeighted(file("90,0,0.5~0,30,2")).weights())
                .containsExactly(0.5, 2);
    }

    @Test
    void findsNamedColumnsHoweverTheyAreSpelt() throws IOException {
        NamedRows rows =
                NamedRows.read(file("Fits~Subject;Sigma Prior (°)~007;37,5~8;NA"), "participant", "sigma_prior");
        assertThat(rows.text(0, "participant")).isEqualTo("007");
        assertThat(rows.number(0, "sigma_prior")).isEqualTo(37.5);
        assertThat(rows.number(1, "sigma_prior")).isNaN();
        assertThat(rows.has("lapse")).isFalse();
        assertThatThrownBy(() -> rows.number(0, "sigma_prior", 1, 10)).hasMessageContainingAll("row 3", "from 1 to 10");
    }

    @Test
    void guessesNoThousandsSeparator() throws IOException {
        NamedRows points = NamedRows.read(file("hz;weight~16,000;0.5~1,250.5;1.250~2 000;1"), "hz", "weight");
        assertThatThrownBy(() -> points.number(0, "hz")).hasMessageContaining("thousands separator");
        assertThat(points.number(1, "hz")).isEqualTo(1250.5);
        assertThat(points.number(1, "weight")).isEqualTo(1.25);
        assertThat(points.number(2, "hz")).isEqualTo(2000);
        NamedRows commas = NamedRows.read(file("hz;weight~16.000;0,5~700;1,250"), "hz", "weight");
        assertThatThrownBy(() -> commas.number(0, "hz")).hasMessageContaining("thousands separator");
        assertThat(commas.number(1, "weight")).isEqualTo(1.25);
    }
}
