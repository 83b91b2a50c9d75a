package org.earshot.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePatternTest {
    @ParameterizedTest
    @CsvSource({
        "db/{participant}/**/*Min.sofa, db/, P1/a/b/x_Min.sofa, P1",
        "db/{participant}/**/*Min.sofa, db/, P1/Min.sofa, P1",
        "db/{participant}/*.sofa, db/, P1/a/x.sofa, ''",
        "{participant}*.sofa, '', P10.sofa, P10",
        "*{participant}.sofa, '', hrtf_P10.sofa, hrtf_P10 _P10 P10",
        "/d/{participant}_*.sofa, /d/, sub_01_left.sofa, sub sub_01",
        "d/pp{participant}.sofa, d/, pp007.sofa, 007",
        "d/{participant}/{participant}.sofa, d/, P1/P1.sofa, P1",
        "d/{participant}/{participant}.sofa, d/, P1/P2.sofa, ''",
        "a (1)/[x]+{participant}?.sofa, a (1)/, [x]+Zoë2.sofa, Zoë",
    })
    void findsWhomAPathIsFor(String text, String folder, String path, String ids) {
        FilePattern pattern = new FilePattern(text);
        assertThat(pattern.folder()).isEqualTo(folder);
        assertThat(String.join(" ", pattern.participants(path))).isEqualTo(ids);
    }
}
